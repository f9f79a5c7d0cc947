#include "scheduler/model/spelling.hpp"

#include <algorithm>

namespace djc {

bool one_edit_apart(std::string_view left, std::string_view right) {
  while (!left.empty() && !right.empty() && left.front() == right.front()) {
    left.remove_prefix(1);
    right.remove_prefix(1);
  }
  while (!left.empty() && !right.empty() && left.back() == right.back()) {
    left.remove_suffix(1);
    right.remove_suffix(1);
  }
  if (left.size() == 2 && right.size() == 2) return left[0] == right[1] && left[1] == right[0];
  return left.size() <= 1 && right.size() <= 1 && left != right;
}

std::vector<Name> names_one_edit_from(Name name) {
  constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789$#@";
  const std::string text = name.str();
  std::vector<Name> names;
  const auto add = [&](std::size_t at, std::size_t dropped, std::string_view added) {
    const std::string slipped = std::string(text).replace(at, dropped, added);
    if (slipped.size() <= Name::max_length && slipped != text) names.emplace_back(slipped);
  };
  for (std::size_t at = 0; at <= text.size(); ++at) {
    add(at, 1, "");
    if (at + 1 < text.size()) add(at, 2, std::string{text[at + 1], text[at]});
    for (const char& letter : letters) {
      add(at, 0, {&letter, 1});
      add(at, 1, {&letter, 1});
    }
  }
  std::ranges::sort(names);
  names.erase(std::ranges::unique(names).begin(), names.end());
  return names;
}

}  // namespace djc
