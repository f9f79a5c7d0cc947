#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/cards/card.hpp"
#include "parser/cards/preprocessor.hpp"

namespace djc {

constexpr bool is_variable_character(char c) { return is_name_character(c) || is_lower(c) || c == '_'; }

/// Puts the values of variables into a card's columns, and takes out the tags of a template. A variable with
/// no value stays, but {{ name }} becomes &NAME, which has no blank to end the operands.
class VariableReplacer {
 public:
  /// The card's columns and replacements last until the next call.
  void apply(Card& card, Preprocessor& preprocessor);

 private:
  /// Each of these takes something from the front of `rest`, which is a view into the card's columns.
  void take_template_tag(const Card& card, std::string_view& rest, Preprocessor& preprocessor);
  void take_variable(const Card& card, std::string_view& rest, Preprocessor& preprocessor);
  void replace(const Card& card, std::string_view& rest, std::size_t length, std::string_view text,
               Replacement replacement = {});

  std::string columns_;
  std::vector<Replacement> replacements_;
};

}  // namespace djc
