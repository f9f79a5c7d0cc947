#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace djc {

/// NAME, NAME(MEMBER) or NAME(+1), in its parts.
struct DataSetName {
  explicit DataSetName(std::string_view coded);

  std::string_view base;
  std::string_view member;  ///< Or the generation, as it is coded.
  std::optional<std::int16_t> generation;
};

/// Throws BadValue if z/OS would not take it. A name in apostrophes may hold anything.
void check_data_set_name(std::string_view coded);

}  // namespace djc
