#include "parser/cards/operands.hpp"

#include "parser/text/ascii.hpp"

namespace djc {

std::optional<std::string_view> ListCursor::next() {
  if (done_) return std::nullopt;
  bool quoted = false;
  int depth = 0;
  const std::size_t length = walk_bytes(rest_, one_of<',', '(', ')', '\''>, 0, [&](std::size_t at) {
    const char c = rest_[at];
    if (c == '\'') quoted = !quoted;
    if (quoted) return false;
    if (c == '(') ++depth;
    if (c == ')') --depth;
    return c == ',' && depth <= 0;
  });
  const std::string_view item = up_to(rest_, length);
  done_ = length == rest_.size();
  rest_ = from(rest_, length + 1);
  return item;
}

Operand split_operand(std::string_view operand) {
  const std::size_t stop = find_byte(operand, one_of<'=', '(', '\''>, operand.starts_with('=') ? 1 : 0);
  if (stop < operand.size() && operand[stop] == '=') return {up_to(operand, stop), from(operand, stop + 1)};
  return {operand.substr(0, 0), operand};
}

std::optional<std::string_view> find_operand(std::string_view operands, std::string_view keyword) {
  ListCursor list(operands);
  while (const auto item = list.next()) {
    if (const Operand operand = split_operand(*item); operand.keyword == keyword) return operand.value;
  }
  return std::nullopt;
}

std::string_view inside_brackets(std::string_view value) {
  return value.starts_with('(') && value.ends_with(')') ? value.substr(1, value.size() - 2) : value;
}

std::vector<std::string_view> items_of(std::string_view value) {
  std::vector<std::string_view> items;
  ListCursor list(inside_brackets(value));
  while (const auto item = list.next()) items.push_back(*item);
  return items;
}

std::string unquoted(std::string_view value) {
  if (value.size() < 2 || !value.starts_with('\'') || !value.ends_with('\'')) return std::string(value);
  std::string text;
  for (std::size_t i = 1; i + 1 < value.size(); ++i) {
    text += value[i];
    if ((value[i] == '\'' || value[i] == '&') && value[i + 1] == value[i]) ++i;
  }
  return text;
}

std::size_t operand_field_length(std::string_view text, bool& quoted) {
  return walk_bytes(text, one_of<' ', '\t', '\''>, 0, [&](std::size_t at) {
    if (text[at] == '\'') quoted = !quoted;
    return !quoted && is_blank(text[at]);
  });
}

}  // namespace djc
