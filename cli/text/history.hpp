#pragma once

#include "cli/results/history.hpp"
#include "cli/terminal/output.hpp"

namespace djc {

/// Lines for a scenario to include.
void print_history(Output& out, const LogHistory& logs);

}  // namespace djc
