#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "scheduler/model/control.hpp"

namespace djc {

struct Keyword;

/// Reads a keyword's value. Throws BadValue.
using ValueType = Value (*)(std::string_view coded, const Keyword& keyword);

/// One row of a statement's table.
struct Keyword {
  std::string_view name;
  ValueType type = nullptr;
  std::int64_t min = 0;  ///< Of a number, or of a word's length.
  std::int64_t max = 0;
  std::string_view choices{};  ///< Words that it takes as they are, with blanks between them.
  std::string_view short_name{};
  std::string_view only_on{};  ///< For //*FORMAT: PR or PU, if just one of them takes it.
};

/// A value outside its range, list or form.
struct BadValue {
  std::string_view part;  ///< A view into the value.
  std::string cause;
  std::string remedy;
};

}  // namespace djc
