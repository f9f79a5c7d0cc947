#pragma once

#include <string_view>

#include "cli/terminal/output.hpp"
#include "scheduler/engine/expectations.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// What was expected, what was found, and why.
void print_failed(Output& out, const State& state, const Statement& statement, const Verdict& verdict);

/// "4 passed, 1 failed"
void print_tally(Output& out, std::string_view label, Tally tally);

}  // namespace djc
