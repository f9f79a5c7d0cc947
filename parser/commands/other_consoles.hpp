#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace djc {

/// What djc takes in place of something that is typed elsewhere.
struct Equivalent {
  std::string_view kind;  ///< Such as "an MVS command".
  std::string statement;  ///< Empty if djc has nothing like it.
};

/// For an MVS or a JES2 command, or a plain verb such as `cancel`; none for any other line.
std::optional<Equivalent> equivalent_of(std::string_view line);

}  // namespace djc
