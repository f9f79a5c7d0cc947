#pragma once

#include <string_view>

namespace djc {

/// As in a shell: `*` is any text, `?` is any byte, `[...]` is one of a set, and a backslash makes the next
/// character plain. `/` and `.` are not special.
bool matches_wildcards(std::string_view pattern, std::string_view text);

}  // namespace djc
