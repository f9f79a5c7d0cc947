#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "parser/steps/effective_statement.hpp"

namespace djc {

/// NAME, NAME(MEMBER) or NAME(+1), in its parts.
struct DataSetName {
  explicit DataSetName(std::string_view coded);

  std::string_view base;
  std::string_view member;  ///< Or the generation, as it is coded.
  std::optional<std::int16_t> generation;
};

/// None if z/OS would take the name, which is a view into the operands. A name in apostrophes may hold
/// anything.
std::optional<Finding> fault_in_data_set_name(const EffectiveStatement& statement, std::string_view coded);

}  // namespace djc
