#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "scheduler/model/name.hpp"

namespace djc {

/// Whether one slip of the hand (a letter added, dropped, changed, or swapped with its neighbour) turns one
/// word into the other.
bool one_edit_apart(std::string_view left, std::string_view right);

/// Every other name that one such slip can make of this one.
std::vector<Name> names_one_edit_from(Name name);

/// "did you mean X?" for the first candidate that is one slip from the typed word.
template <typename Words>
std::optional<std::string> suggestion(std::string_view typed, const Words& candidates) {
  for (const std::string_view candidate : candidates) {
    // Any letter is one slip from any other.
    if (candidate.size() > 1 && one_edit_apart(typed, candidate))
      return "did you mean " + std::string(candidate) + "?";
  }
  return std::nullopt;
}

}  // namespace djc
