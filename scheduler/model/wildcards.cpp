#include "scheduler/model/wildcards.hpp"

#include <algorithm>
#include <array>
#include <locale>
#include <optional>
#include <utility>

namespace djc {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// For `[:digit:]` and the like.
bool is_in_class(std::string_view name, char c) {
  using Type = std::ctype_base;
  constexpr auto classes = std::to_array<std::pair<std::string_view, Type::mask>>({{"alnum", Type::alnum},
                                                                                   {"alpha", Type::alpha},
                                                                                   {"blank", Type::blank},
                                                                                   {"cntrl", Type::cntrl},
                                                                                   {"digit", Type::digit},
                                                                                   {"graph", Type::graph},
                                                                                   {"lower", Type::lower},
                                                                                   {"print", Type::print},
                                                                                   {"punct", Type::punct},
                                                                                   {"space", Type::space},
                                                                                   {"upper", Type::upper},
                                                                                   {"xdigit", Type::xdigit}});
  return std::ranges::any_of(classes, [&](const auto& one) {
    return one.first == name && std::use_facet<std::ctype<char>>(std::locale::classic()).is(one.second, c);
  });
}

unsigned char take_plain_byte(std::string_view& pattern) {
  if (pattern.size() > 1 && pattern.front() == '\\') pattern.remove_prefix(1);
  const auto byte = static_cast<unsigned char>(pattern.front());
  pattern.remove_prefix(1);
  return byte;
}

/// Takes a class, a range or one byte, and says whether it holds `c`.
bool take_set_item(std::string_view& set, char c) {
  if (const std::size_t end = set.starts_with("[:") ? set.find(":]", 2) : nowhere; end != nowhere)
    return is_in_class(std::exchange(set, set.substr(end + 2)).substr(2, end - 2), c);
  const unsigned char low = take_plain_byte(set);
  const bool is_range = set.size() > 1 && set[0] == '-' && set[1] != ']';
  if (is_range) set.remove_prefix(1);
  const unsigned char high = is_range ? take_plain_byte(set) : low;
  return low <= static_cast<unsigned char>(c) && static_cast<unsigned char>(c) <= high;
}

/// None, with nothing taken, if the set is not closed.
std::optional<bool> take_set(std::string_view& pattern, char c) {
  std::string_view set = pattern.substr(1);
  const bool is_negated = set.starts_with('!') || set.starts_with('^');
  if (is_negated) set.remove_prefix(1);
  bool holds = false;
  while (!set.empty()) {
    holds = take_set_item(set, c) || holds;
    if (!set.starts_with(']')) continue;
    pattern = set.substr(1);
    return holds != is_negated;
  }
  return std::nullopt;
}

/// Takes what stands for one byte, and says whether it matches `c`.
bool take_matching(std::string_view& pattern, char c) {
  if (pattern.front() == '[') {
    if (const std::optional<bool> holds = take_set(pattern, c)) return *holds;
  }
  const bool is_any = pattern.front() == '?';
  return take_plain_byte(pattern) == static_cast<unsigned char>(c) || is_any;
}

}  // namespace

bool matches_wildcards(std::string_view pattern, std::string_view text) {
  // After a mismatch, only the last `*` need take more.
  std::optional<std::string_view> after_star;
  std::string_view star_end;
  while (!text.empty()) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      after_star = pattern;
      star_end = text;
    } else if (!pattern.empty() && take_matching(pattern, text.front())) {
      text.remove_prefix(1);
    } else if (after_star) {
      star_end.remove_prefix(1);
      pattern = *after_star;
      text = star_end;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*') == nowhere;
}

}  // namespace djc
