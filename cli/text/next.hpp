#pragma once

#include "cli/terminal/output.hpp"
#include "scheduler/analysis/outlook.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

void print_outlook(Output& out, const State& present, const Outlook& outlook);

}  // namespace djc
