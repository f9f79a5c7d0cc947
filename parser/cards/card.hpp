#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "parser/text/ascii.hpp"
#include "scheduler/model/dialect.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// A variable on a card, or other text that a scheduler or a template would replace.
struct Replacement {
  enum class Kind : std::uint8_t {
    done,
    unset_variable,     ///< %%NAME, &NAME. or %NAME.
    unset_symbol,       ///< &NAME or %NAME, which is more often a symbol of JCL.
    unset_placeholder,  ///< {{ name }}
  };

  Kind kind = Kind::done;
  Span typed{};
  Span read{};  ///< Of what stands for it in the card's columns.
  std::string name{};
  std::string value{};  ///< Of a variable that has one.
};

struct Card {
  std::uint32_t line = 0;
  std::string_view text;     ///< UTF-8, for showing and keeping.
  std::string_view columns;  ///< For reading: one byte for each column, and variables replaced.
  bool plain = true;         ///< All of it is printable ASCII.
  const std::string* file = nullptr;
  const Dialect* dialect = nullptr;  ///< Null unless it is read as JCL.
  std::span<const Replacement> replacements{};

  [[nodiscard]] std::string_view through(std::size_t last_column) const {
    return up_to(columns, last_column);
  }
  /// The column at which a view into `columns` begins.
  [[nodiscard]] std::uint32_t column_of(std::string_view part) const {
    return static_cast<std::uint32_t>(part.data() - columns.data()) + 1;
  }
};

}  // namespace djc
