#include "parser/rexx/dialect.hpp"

#include "parser/text/ascii.hpp"

namespace djc {
namespace {

constexpr std::string_view not_sign = "¬";

/// It gives an empty string, so that the blank joins it to any result that follows. Under RexxStart, pool 2
/// is the main program's.
constexpr std::string_view keep_outrec = " 'LEFT'('VALUE'('OUTREC','VALUE'('OUTREC',,2)),0) ";

bool is_symbol_character(char c) {
  return is_letter(c) || is_digit(c) || std::string_view("._!?$#@").find(c) != std::string_view::npos;
}

/// Comments nest.
std::size_t comment_length(std::string_view text) {
  std::size_t length = 0;
  int depth = 0;
  do {
    const std::string_view pair = text.substr(length, 2);
    depth += (pair == "/*" ? 1 : 0) - (pair == "*/" ? 1 : 0);
    length += pair == "/*" || pair == "*/" ? 2U : 1U;
  } while (depth > 0 && length < text.size());
  return length;
}

std::string_view first_token(std::string_view text) {
  if (text.starts_with("/*")) return up_to(text, comment_length(text));
  if (text.starts_with(not_sign)) return not_sign;
  if (text.front() == '\'' || text.front() == '"')
    return up_to(text, std::min(text.find(text.front(), 1), text.size()) + 1);
  const std::string_view symbol(text.begin(), std::ranges::find_if_not(text, is_symbol_character));
  return symbol.empty() ? up_to(text, 1) : symbol;
}

}  // namespace

std::string for_regina(std::string_view source) {
  std::string adapted;
  bool begins_clause = true;
  bool continued = false;
  while (!source.empty()) {
    const std::string_view token = first_token(source);
    source.remove_prefix(token.size());
    adapted += token == not_sign ? "\\" : token;
    if (token.starts_with("/*") || is_blank(token.front())) continue;
    const std::string word = to_upper(token);
    const bool is_variable_or_label =
        trim_left(source).starts_with('=') || trim_left(source).starts_with(':');
    if (begins_clause && word == "EXIT" && !is_variable_or_label) adapted += keep_outrec;
    begins_clause = (word == "\n" && !continued) || is_among(word, "; : THEN ELSE OTHERWISE");
    continued = word == ",";
  }
  return adapted;
}

}  // namespace djc
