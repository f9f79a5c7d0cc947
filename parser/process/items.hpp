#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/cards/symbols.hpp"

namespace djc {

/// A word, KEYWORD=value, KEYWORD(list) or (list). The views are into the text.
struct Item {
  std::string_view whole;
  std::string word;  ///< In upper case; empty for a list alone.
  std::string_view value;

  [[nodiscard]] bool is_symbol() const { return word.starts_with('&'); }
};

/// Blanks and commas both part them. Throws BadValue for an open bracket or quote.
std::vector<Item> items_in(std::string_view text);

/// The value with its symbols replaced, the two sides of each || joined, and its outer quotes gone. What is
/// in apostrophes stays as it is. Symbols with no value stay too, and are added to `unresolved`.
std::string resolved(std::string_view value, const Symbols& symbols,
                     std::vector<std::string_view>& unresolved);

}  // namespace djc
