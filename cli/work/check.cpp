#include "cli/work/check.hpp"

#include <algorithm>
#include <utility>

#include "cli/results/edited_file.hpp"
#include "cli/work/common/leak_until_exit.hpp"
#include "cli/work/design/design_reader.hpp"
#include "cli/work/editing/fix_offers.hpp"
#include "cli/work/editing/pending_edits.hpp"
#include "parser/deck/deck_reader.hpp"

namespace djc {
namespace {

CheckResult check_source(DesignSource source, const ReadSettings& input, Observer& observer) {
  const std::vector<std::string> disabled = source.disabled_rules;
  DesignReader reader(std::move(source), input, observer);
  CheckResult result{reader.design.size(), reader.design.networks(), reader.processes,
                     reader.check(disabled)};
  result.unseen = reader.unseen_by_check(result.findings);
  leak_until_exit(std::move(reader.design));
  return result;
}

CheckResult check_with_fixes(const CheckRequest& request, const ReadSettings& input, Observer& observer) {
  const FixPolicy& policy = request.policy;
  PendingEdits files(request.paths, input.encoding);
  std::vector<FindingFix> fixes;
  if (request.fix_mode != FixMode::none) fixes = fix_all(files, policy, input, observer);

  CheckResult result = check_source(source_of(files, policy), input, observer);
  result.fix_mode = request.fix_mode;
  result.fixes = std::move(fixes);
  if (std::ranges::count(policy.disabled_rules, not_text_rule) == 0)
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
  return check_source({decks_of(request.paths), request.policy.disabled_rules}, input, observer);
}

}  // namespace djc
