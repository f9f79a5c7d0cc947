#include "parser/cards/values.hpp"

#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string_view shown(std::string_view part) { return part.empty() ? "empty" : part; }

std::string range_text(std::int64_t min, std::int64_t max) {
  return min == max ? std::to_string(min) : fmt::format("{} to {}", min, max);
}

std::string read_choice(std::string_view coded, std::string_view what, std::string_view choices) {
  if (is_among(coded, choices)) return std::string(coded);
  std::vector<std::string_view> list;
  while (!choices.empty()) list.push_back(take_field(choices));
  throw BadValue{coded, fmt::format("{} cannot be {}", what, shown(coded)), "code " + listed(list, "or")};
}

}  // namespace

std::int64_t read_number(std::string_view part, std::string_view what, std::int64_t min, std::int64_t max) {
  const std::optional<std::int64_t> number = to_number(part);
  if (number && *number >= min && *number <= max) return *number;
  throw BadValue{part, fmt::format("{} cannot be {}", what, shown(part)),
                 fmt::format("code a number from {} to {}", min, max)};
}

std::string read_word(std::string_view part, std::string_view what, std::int64_t min, std::int64_t max) {
  if (is_word(part, static_cast<std::size_t>(max)) && std::ssize(part) >= min) return std::string(part);
  throw BadValue{part, fmt::format("{} cannot be {}", what, shown(part)),
                 fmt::format("code {} of the characters A-Z, 0-9, $, # and @", range_text(min, max))};
}

std::string read_name(std::string_view part, std::string_view what) {
  if (is_name(part)) return std::string(part);
  read_word(part, what, 1, 8);
  throw BadValue{part, fmt::format("{} cannot begin with a digit", what),
                 "begin it with a letter, $, # or @"};
}

std::vector<std::string_view> read_items(std::string_view coded, const Keyword& keyword, std::size_t min,
                                         std::size_t max, std::string_view form) {
  std::vector<std::string_view> items = items_of(coded);
  if (items.size() >= min && items.size() <= max) return items;
  throw BadValue{coded, fmt::format("{} cannot have {}", keyword.name, counted(items.size(), "part")),
                 fmt::format("code {}={}", keyword.name, form)};
}

Value as_number(std::string_view coded, const Keyword& keyword) {
  return read_number(coded, keyword.name, keyword.min, keyword.max);
}

Value as_choice(std::string_view coded, const Keyword& keyword) {
  return read_choice(coded, keyword.name, keyword.choices);
}

Value as_yes_no(std::string_view coded, const Keyword& keyword) {
  return read_choice(coded, keyword.name, "YES NO") == "YES";
}

Value as_word(std::string_view coded, const Keyword& keyword) {
  if (is_among(coded, keyword.choices)) return std::string(coded);
  return read_word(coded, keyword.name, keyword.min, keyword.max);
}

Value as_identifier(std::string_view coded, const Keyword& keyword) {
  std::string name = read_word(coded, keyword.name, 1, 8);
  if (is_upper(name.front())) return name;
  throw BadValue{coded, fmt::format("{} cannot begin with {}", keyword.name, name.front()),
                 "begin it with a letter"};
}

Value as_dotted_words(std::string_view coded, const Keyword& keyword) {
  std::string_view rest = coded;
  for (std::int64_t parts = 1; parts < keyword.max && rest.find('.') != std::string_view::npos; ++parts) {
    read_word(rest.substr(0, rest.find('.')), fmt::format("a name in {}", keyword.name), 1, 8);
    rest.remove_prefix(rest.find('.') + 1);
  }
  read_word(rest, fmt::format("a name in {}", keyword.name), 1, 8);
  return std::string(coded);
}

Value as_text(std::string_view coded, const Keyword& keyword) {
  const std::string text = unquoted(coded);
  if (std::ssize(text) >= keyword.min && std::ssize(text) <= keyword.max) return from_1252(text);
  throw BadValue{coded, fmt::format("{} cannot have {}", keyword.name, counted(text.size(), "character")),
                 fmt::format("code {}; '' and && count as one", range_text(keyword.min, keyword.max))};
}

Value as_two_characters(std::string_view coded, const Keyword& keyword) {
  Value text = as_text(coded, keyword);
  if (coded.starts_with('\'') || is_word(coded)) return text;
  throw BadValue{coded, fmt::format("{} has special characters", keyword.name), "put them in apostrophes"};
}

}  // namespace djc
