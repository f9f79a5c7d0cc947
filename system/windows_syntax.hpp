#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace djc {

// How Windows writes paths and command lines. This is plain text, so every system compiles and tests it.

/// As root_length. Either slash will do.
std::size_t windows_root_length(std::string_view path);

/// The words of a command line, by Microsoft's rules for double quotes and backslashes, with two additions.
/// A word, or the value in `--option=value`, may stand in single quotes, which cmd passes on. And if a double
/// quote is left open, `\"` at the end of a word closes it: that is how PowerShell passes a folder that has a
/// blank in its name.
std::vector<std::string> split_command_line(std::string_view line);
/// The line that any program splits into these words.
std::string command_line_of(const std::vector<std::string>& words);

}  // namespace djc
