#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "parser/edit/rewrite.hpp"

namespace djc {

struct Substitution {
  std::string old;
  std::string replacement;
  bool has_matched = false;  ///< change_text() sets it.
};

/// Makes the substitutions, in order, in statements, comment cards and data. Comment fields and sequence
/// numbers stay. Returns the lines of comment cards that were left alone, as the change would not fit on
/// them.
std::vector<std::size_t> change_text(Rewrite& rewrite, std::vector<Substitution>& substitutions,
                                     EditMode mode);

/// Passes each logical statement through `filter`, with its line. The first two characters stay as they are.
void filter_statements(Rewrite& rewrite,
                       const std::function<std::string(const std::string&, std::size_t)>& filter);

}  // namespace djc
