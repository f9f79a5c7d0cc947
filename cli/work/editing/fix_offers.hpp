#pragma once

#include <optional>
#include <vector>

#include "cli/results/check.hpp"
#include "cli/work/editing/fixes.hpp"
#include "cli/work/editing/pending_edits.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// For each finding, its fix as another tool can make it. There is none for a file whose lines or characters
/// such a tool would not find, and none that would show a password.
std::vector<std::optional<FixOffer>> offers_for(const PendingEdits& files,
                                                const std::vector<Finding>& findings,
                                                const FixPolicy& policy);

}  // namespace djc
