#pragma once

#include "cli/terminal/output.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// The Processes of `present`, with what `future` makes of them, unless that is the same
/// state.
void print_processes(Output& out, const State& present, const State& future, bool with_ended);

void print_process_definition(Output& out, const ProcessDefinition& process);

}  // namespace djc
