#include "parser/cards/typing_checks.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "parser/text/ascii.hpp"
#include "parser/text/scan.hpp"
#include "scheduler/model/limits.hpp"

namespace djc {
namespace {

// In Windows-1252, in which cards are read.
constexpr std::string_view typographic_quotes = "\x82\x84\x91\x92\x93\x94\xB4";
constexpr char no_break_space = '\xA0';

bool looks_like_sequence_number(std::string_view text) {
  constexpr std::size_t width = 8;
  text = trim_right(text);
  return text.empty() || (text.size() == width && is_word(trim(text)) && is_digit(text.back()));
}

void report_no_break_space(CardStatement& statement, Span span) {
  statement.error(fault::syntax, span, "this is a no-break space, which z/OS does not read as a blank",
                  "replace it with a blank");
}

}  // namespace

void check_characters(CardStatement& statement, const Card& card, std::string_view last_field) {
  if (card.plain) return;
  const std::string_view fields = card.through(card.column_of(last_field) + last_field.size());
  bool quoted = false;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const char c = fields[i];
    if (c == '\'') quoted = !quoted;
    if (quoted || static_cast<signed char>(c) >= ' ') continue;
    const Span span = span_on(card, fields.substr(i, 1));
    if (c == '\t') {
      statement.error(fault::syntax, span, "z/OS does not read a tab as a blank",
                      "replace each tab with blanks");
    } else if (c == no_break_space) {
      report_no_break_space(statement, span);
    } else if (typographic_quotes.find(c) != std::string_view::npos) {
      statement.error(fault::syntax, span,
                      "this is a typographic quote, which z/OS does not read as an apostrophe",
                      "replace it with a straight apostrophe: '");
    }
  }
}

void check_no_break_space(CardStatement& statement, const Card& card, std::string_view part) {
  const std::size_t at = part.find(no_break_space);
  if (at == std::string_view::npos) return;
  const auto is_inside = [&](char quote) { return std::ranges::count(part.substr(0, at), quote) % 2 == 1; };
  if (!is_inside('\'') && !is_inside('"'))
    report_no_break_space(statement, span_on(card, part.substr(at, 1)));
}

void check_upper_case(CardStatement& statement, std::string_view field, Span span) {
  if (!has_lower(field)) return;
  statement.error(fault::syntax, span,
                  fmt::format("{} has lower-case letters, which z/OS does not take here", field),
                  fmt::format("code {}", to_upper(field)));
}

void check_brackets(CardStatement& statement) {
  const std::string_view operands = statement.operands();
  std::size_t outermost = 0;
  int depth = 0;
  bool quoted = false;
  const std::size_t stop = walk_bytes(operands, one_of<'(', ')', '\''>, 0, [&](std::size_t at) {
    if (operands[at] == '\'') quoted = !quoted;
    if (quoted) return false;
    if (operands[at] == '(' && depth++ == 0) outermost = at;
    if (operands[at] == ')') --depth;
    return depth < 0 || depth > max_bracket_depth;
  });
  if (depth > max_bracket_depth) {
    statement.error(fault::syntax, statement.span_of(operands.substr(stop, 1)),
                    "brackets are nested more than 32 deep", "remove some");
  } else if (depth < 0) {
    statement.error(fault::syntax, statement.span_of(operands.substr(stop, 1)), "this bracket closes nothing",
                    "remove it, or add the opening bracket");
  } else if (depth > 0) {
    statement.error(fault::syntax, statement.span_of(operands.substr(outermost, 1)),
                    "this bracket is never closed",
                    "add the closing bracket; a blank ends the operands, and only a comma continues them");
  }
}

void check_overflow(CardStatement& statement, const Card& card, std::string_view field,
                    std::size_t last_column) {
  if (card.column_of(field) + field.size() <= last_column) return;
  std::string_view beyond = from(card.columns, last_column);
  if (beyond.empty() || is_blank(beyond.front())) return;
  const bool continuation_mark = last_column == last_jcl_column && field.ends_with(',');
  if ((continuation_mark || last_column == last_jes3_column) &&
      looks_like_sequence_number(from(card.columns, last_jes3_column))) {
    return;
  }
  const std::string_view lost = take_field(beyond);
  statement.warn_ignored(fault::lost_operand, span_on(card, lost),
                         fmt::format("{} is after column {}, so it is not read", lost, last_column),
                         "end the card at an earlier comma, and continue on the next");
}

}  // namespace djc
