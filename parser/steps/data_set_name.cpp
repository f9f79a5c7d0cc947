#include "parser/steps/data_set_name.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "parser/cards/keyword.hpp"
#include "parser/text/ascii.hpp"

namespace djc {
namespace {

constexpr std::size_t longest_name = 44;
constexpr std::size_t longest_group_name = 35;
constexpr std::int64_t furthest_generation = 255;

bool looks_like_generation(std::string_view member) {
  return member.starts_with('+') || member.starts_with('-') || member.starts_with('0');
}

// The brace is X'C0'.
void check_qualifier(std::string_view qualifier, std::string_view what) {
  const auto is_allowed = [](char c) { return is_name_character(c) || c == '-' || c == '{'; };
  if (qualifier.empty())
    throw BadValue{qualifier, fmt::format("{} is empty", what),
                   "remove the spare full stop or brackets; or check the values of the symbols here"};
  if (has_lower(qualifier))
    throw BadValue{qualifier, fmt::format("{} has lower-case letters: {}", what, qualifier),
                   "code it in upper case"};
  if (qualifier.size() > 8)
    throw BadValue{qualifier, fmt::format("{} has {} characters: {}", what, qualifier.size(), qualifier),
                   "code 8 at most"};
  if (is_digit(qualifier.front()) || qualifier.front() == '-' ||
      !std::ranges::all_of(qualifier, is_allowed)) {
    throw BadValue{qualifier, fmt::format("{} cannot be {}", what, qualifier),
                   "begin it with A-Z, $, # or @, and continue with those, digits and hyphens"};
  }
}

void check_data_set_name(std::string_view coded) {
  // The national characters of other code pages are not ASCII.
  if (coded.starts_with('\'') || has_byte(coded, not_ascii)) return;
  const DataSetName name(coded);
  for (std::size_t start = 0; start <= name.base.size();) {
    const std::size_t end = find_byte(name.base, one_of<'.'>, start);
    check_qualifier(name.base.substr(start, end - start), "a qualifier of the data set name");
    start = end + 1;
  }
  if (const std::size_t most = name.generation ? longest_group_name : longest_name; name.base.size() > most) {
    throw BadValue{name.base, fmt::format("the data set name has {} characters", name.base.size()),
                   fmt::format("code {} at most", most)};
  }
  if (name.generation || name.base.size() == coded.size()) return;
  if (looks_like_generation(name.member) || to_number(name.member))
    throw BadValue{name.member, fmt::format("the generation cannot be {}", name.member),
                   "code 0, or a sign and a number up to 255"};
  check_qualifier(name.member, "the name of the member");
}

bool looks_like_template(std::string_view name) {
  return name.find_first_of("}[<?") != std::string_view::npos || name.find("@(") != std::string_view::npos;
}

}  // namespace

DataSetName::DataSetName(std::string_view coded) : base(coded) {
  if (coded.size() > 1 && coded.starts_with('\'') && coded.ends_with('\''))
    base = trim_right(coded.substr(1, coded.size() - 2));
  const std::size_t bracket = base.ends_with(')') ? base.find('(') : std::string_view::npos;
  if (bracket == std::string_view::npos) return;
  member = base.substr(bracket + 1, base.size() - bracket - 2);
  base = up_to(base, bracket);
  if (!looks_like_generation(member)) return;
  const std::optional<std::int64_t> number = to_number(from(member, member.starts_with('0') ? 0 : 1));
  if (number && *number <= furthest_generation) generation = member.starts_with('-') ? -*number : *number;
}

std::optional<Finding> fault_in_data_set_name(const EffectiveStatement& statement,
                                              std::string_view coded) try {
  // After an error of its own, nothing else about the statement can be trusted.
  if (!coded.empty() && !coded.starts_with('*') && !has_symbol(coded) && !statement.cards.malformed())
    check_data_set_name(coded);
  return std::nullopt;
} catch (const BadValue& bad) {
  if (!looks_like_template(coded))
    return statement.finding(Severity::error, fault::bad_value, bad.part, bad.cause, bad.remedy);
  return statement.finding(
      Severity::warning, fault::bad_value, coded,
      "this data set name seems to have a part that a tool or a person must still fill in",
      "give djc the JCL as it is submitted; z/OS would not take this name");
}

}  // namespace djc
