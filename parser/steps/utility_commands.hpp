#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace djc {

/// A command of IDCAMS or TSO, in upper case.
struct UtilityCommand {
  /// NAME, or NAME(VALUE).
  struct Word {
    std::string_view name;
    std::string_view value;
  };

  std::uint32_t line = 0;  ///< From 0.
  std::string text{};
};

/// Joins the continued lines of the text, and drops comments and sequence numbers.
std::vector<UtilityCommand> utility_commands(std::string_view text);

/// The words of a command or of a value, as views into it. Blanks and commas part them.
std::vector<UtilityCommand::Word> command_words(std::string_view text);

}  // namespace djc
