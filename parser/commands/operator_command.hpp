#pragma once

#include <string>
#include <string_view>

#include "scheduler/model/commands.hpp"

namespace djc {

/// JES3 takes an 8 for the asterisk, which is on the same key.
bool begins_operator_command(std::string_view word);
/// Reads a JES3 command as an operator types it, beginning with its asterisk or 8. Throws BadLine.
Command read_operator_command(std::string_view typed);

/// The command on a //** card, given the text after those four characters. One that cannot be simulated is an
/// InvalidCommand.
Command read_command_card(std::string_view text);

}  // namespace djc
