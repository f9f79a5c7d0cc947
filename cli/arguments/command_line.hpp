#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/arguments/subcommand.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Runs the command that the first argument names. Throws Error for bad usage, and what the command throws.
Exit run_command_line(std::span<const Subcommand> commands, std::vector<std::string> arguments,
                      Terminal& terminal);

}  // namespace djc
