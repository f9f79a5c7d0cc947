#pragma once

#include <optional>
#include <string>

#include "parser/edit/document.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// The one change that removes a finding.
struct Fix {
  std::string description;
  LineChanges changes;
};

/// None if it has no such way, or that cannot be laid out. The finding must be in this document.
std::optional<Fix> fix_for(const Document& document, const Finding& finding);

}  // namespace djc
