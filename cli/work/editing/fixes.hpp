#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/results/check.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/design/design_set.hpp"
#include "cli/work/editing/pending_edits.hpp"
#include "parser/edit/fix.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Which fixes are wanted.
struct FixPolicy {
  bool allows_unsafe = false;
};

/// Checks the designs with the files as they now are. Every night of the project can object to a fix.
CheckResult check_as_edited(const PendingEdits& files, const DesignDecks& designs,
                            const std::vector<std::string>& disabled, const ReadSettings& input,
                            Observer& observer);

/// For each finding, its fix if it has one that the policy allows.
std::vector<std::optional<Fix>> fixes_for(const PendingEdits& files, const std::vector<Finding>& findings,
                                          const FixPolicy& policy);

/// Fixes and checks again until no more can be fixed, since one fault may hide another. The findings that it
/// returns have the lines of the files as they were opened.
std::vector<FindingFix> fix_all(PendingEdits& files, const DesignDecks& designs, const FixPolicy& policy,
                                const ReadSettings& input, Observer& observer);

}  // namespace djc
