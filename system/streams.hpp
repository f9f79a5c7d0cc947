#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

namespace djc {

enum class Stream : std::uint8_t { input, output, errors };

bool is_a_terminal(Stream stream);
/// Whether it is a terminal that obeys the ANSI codes for colour.
bool can_show_colour(Stream stream);
/// The bytes go to a file or a pipe as they are. If a pipe has no reader left, the program ends in silence.
std::error_code write_to(Stream stream, std::string_view utf8);
/// From the terminal, without its line end. None at the end of the input, or after Ctrl-C.
std::optional<std::string> read_typed_line();

}  // namespace djc
