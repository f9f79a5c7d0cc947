#pragma once

#include <functional>

#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Does the work, and reports whatever stops it.
Exit run_and_print_errors(const std::function<Exit()>& work, Terminal& terminal);

}  // namespace djc
