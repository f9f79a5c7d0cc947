#pragma once

// The value types that several statements share. Each throws BadValue.

#include "parser/cards/keyword.hpp"

namespace djc {

/// From `min` to `max`.
Value as_number(std::string_view coded, const Keyword& keyword);
Value as_choice(std::string_view coded, const Keyword& keyword);
Value as_yes_no(std::string_view coded, const Keyword& keyword);
/// One of the choices, or `min` to `max` letters, digits and $#@.
Value as_word(std::string_view coded, const Keyword& keyword);
/// 1 to 8 letters, digits and $#@, beginning with a letter.
Value as_identifier(std::string_view coded, const Keyword& keyword);
/// Up to `max` words with full stops between them.
Value as_dotted_words(std::string_view coded, const Keyword& keyword);
/// `min` to `max` characters of any kind, in apostrophes if need be.
Value as_text(std::string_view coded, const Keyword& keyword);
/// Text whose special characters must be in apostrophes.
Value as_two_characters(std::string_view coded, const Keyword& keyword);

// For the parts of a value. `what` names the part in a message.

std::int64_t read_number(std::string_view part, std::string_view what, std::int64_t min, std::int64_t max);
std::string read_word(std::string_view part, std::string_view what, std::int64_t min, std::int64_t max);
/// A word that does not begin with a digit.
std::string read_name(std::string_view part, std::string_view what);
/// The items of a list in brackets, which must be `min` to `max`. `form` shows the user how it is coded.
std::vector<std::string_view> read_items(std::string_view coded, const Keyword& keyword, std::size_t min,
                                         std::size_t max, std::string_view form);

}  // namespace djc
