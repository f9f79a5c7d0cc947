#include "cli/work/check.hpp"

#include <algorithm>
#include <utility>

#include "cli/results/edited_file.hpp"
#include "cli/work/design/design_set.hpp"
#include "cli/work/editing/fix_offers.hpp"
#include "cli/work/editing/pending_edits.hpp"
#include "parser/deck/deck_reader.hpp"

namespace djc {
namespace {

CheckResult check_with_fixes(const CheckRequest& request, const ReadSettings& input, Observer& observer) {
  const FixPolicy& policy = request.policy;
  const DesignDecks designs = designs_of(request.paths, input);
  PendingEdits files(designs, input);
  std::vector<FindingFix> fixes;
  if (request.fix_mode != FixMode::none) fixes = fix_all(files, designs, policy, input, observer);

  CheckResult result = check_as_edited(files, designs, input.disabled_rules, input, observer);
  result.fix_mode = request.fix_mode;
  result.fixes = std::move(fixes);
  // A night tells of its own skipped files.
  if (result.nights.empty() && std::ranges::count(input.disabled_rules, not_text_rule) == 0)
    result.findings.insert(result.findings.end(), files.skipped.begin(), files.skipped.end());
  if (request.with_offers) result.offers = offers_for(files, result.findings, policy);
  if (request.fix_mode == FixMode::write) files.write();
  if (request.fix_mode == FixMode::show_diff) {
    files.warn_of_unpatchable(observer);
    for (const EditedFile& file : files.results(true)) result.diff += file.diff;
  }
  return result;
}

}  // namespace

CheckResult run_check(const CheckRequest& request, const ReadSettings& input, Observer& observer) {
  // Only fixes need all the text in memory.
  if (request.fix_mode != FixMode::none || request.with_offers)
    return check_with_fixes(request, input, observer);
  DesignSet designs(designs_of(request.paths, input), input, observer);
  CheckResult result = designs.check(input.disabled_rules);
  designs.leak();
  return result;
}

}  // namespace djc
