#pragma once

#include <optional>
#include <vector>

#include "cli/session/survey.hpp"
#include "cli/session/workbench.hpp"
#include "parser/edit/fix.hpp"

namespace djc {

/// A mend, and the finding that it is for.
struct FindingFix {
  Finding finding;
  Fix fix;
};

/// A survey of the files as they now are on the bench.
DesignReader survey_of(const PendingEdits& files, const Options& options, Terminal& terminal);

/// For each finding, its mend if it has one. An unsafe one is given only under --unsafe-fixes.
std::vector<std::optional<Fix>> fixes_for(const PendingEdits& files, const std::vector<Finding>& findings,
                                          const Options& options);

/// Mends and checks again until no more can be mended, since one fault may hide another. The findings that it
/// returns have the lines of the files as they were opened.
std::vector<FindingFix> fix_all(PendingEdits& files, const Options& options, Terminal& terminal);

}  // namespace djc
