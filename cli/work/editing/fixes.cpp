#include "cli/work/editing/fixes.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <utility>
#include <variant>

#include <fmt/format.h>

#include "cli/work/editing/editor.hpp"
#include "parser/edit/document.hpp"
#include "parser/jcl/outline.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/saved_file.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {
namespace {

std::map<std::string, std::size_t> index_by_path(const PendingEdits& files) {
  std::map<std::string, std::size_t> indexes;
  for (std::size_t index = 0; index < files.size(); ++index) indexes.emplace(files[index].file.path(), index);
  return indexes;
}

/// The networks in which a job or an edge may not have been read; an empty name if that could be any.
std::set<Name> unsure_networks(const std::vector<Finding>& findings) {
  std::set<Name> networks;
  for (const Finding& finding : findings) {
    const bool hides_cards =
        is_among(finding.rule, "near-miss lost-operand lost-cards preprocessor") ||
        (finding.severity == Severity::error && !finding.is_simulated &&
         is_among(finding.rule, "syntax bad-value misplaced cycle duplicate-job unset-variable"));
    if (hides_cards) networks.insert(finding.job.net);
  }
  return networks;
}

/// Makes the links that findings offer, each of which may change two files. One for each job is enough for a
/// round.
bool apply_links(PendingEdits& files, const std::vector<Finding>& findings, const ReadSettings& input,
                 Observer& observer, std::vector<FindingFix>& made) {
  const std::set<Name> unsure = unsure_networks(findings);
  std::set<QualifiedName> linked;
  for (const Finding& finding : findings) {
    const auto* first = std::get_if<QualifiedName>(&finding.repair);
    if (first == nullptr || !finding.objecting_nights.empty() ||
        std::ranges::count(input.disabled_rules, finding.rule) > 0 || linked.contains(finding.job))
      continue;
    if (unsure.contains(finding.job.net) || unsure.contains(first->net) || unsure.contains(Name())) continue;
    try {
      Editor(files, EditMode::compat, input.encoding, observer)
          .apply(std::array{Edit{"--link", LinkJobs{*first, finding.job}}});
    } catch (const Error&) {
      // The link would make a cycle, or need a second NETREL; so the finding stays.
      continue;
    }
    linked.insert(finding.job);
    made.push_back({finding, {fmt::format("let {} release {}", first->job, finding.job.job), {}}});
  }
  return !linked.empty();
}

/// Applies those fixes of one document that do not touch the same card. None is made if that adds an error.
bool apply_fixes(PendingEdits& files, std::size_t index, std::vector<FindingFix> wanted,
                 std::vector<FindingFix>& made) {
  const Document& document = files[index];
  LineChanges changes;
  std::set<const StatementPlace*> touched;
  // An operand on the next card must be joined before its statement is moved away from it.
  std::ranges::stable_partition(
      wanted, [](const FindingFix& one) { return one.finding.rule == fault::lost_operand; });
  std::erase_if(wanted, [&](const FindingFix& one) {
    const bool clashes = std::ranges::any_of(
        one.fix.changes, [&](const auto& change) { return changes.contains(change.first); });
    if (clashes || !touched.insert(document.statement_on(one.finding.span.line - 1)).second) return true;
    changes.insert(one.fix.changes.begin(), one.fix.changes.end());
    return false;
  });
  Document next = document.changed(changes);
  if (next.errors.size() > document.errors.size() || next.jobs.size() != document.jobs.size() ||
      next.file.bytes() == document.file.bytes())
    return false;
  for (FindingFix& one : wanted) {
    std::size_t line = one.finding.span.line - 1;
    while (line > 0 && !document.origin_of(line)) --line;
    const std::size_t changed_lines = one.finding.span.line - 1 - line;
    one.finding.span.line = static_cast<std::uint32_t>(document.origin_of(line).value_or(0) +
                                                       std::min<std::size_t>(changed_lines, 1) + 1);
    made.push_back(std::move(one));
  }
  files.update(index, std::move(next));
  return true;
}

}  // namespace

CheckResult check_as_edited(const PendingEdits& files, const DesignDecks& designs,
                            const std::vector<std::string>& disabled, const ReadSettings& input,
                            Observer& observer) {
  const auto texts = [&] {
    std::vector<Deck> decks;
    for (std::size_t index = 0; index < files.size(); ++index)
      decks.push_back({files[index].file.path(), files[index].file.text()});
    return decks;
  };
  const bool are_nights = designs.front().front().night != nullptr;
  CheckResult result = (are_nights ? DesignSet(designs, input, observer, texts())
                                   : DesignSet({texts()}, input, observer, {}, files.unseen))
                           .check(disabled);
  if (!input.nights.empty() && (!are_nights || designs.size() < input.nights.size())) {
    DesignSet nights(designs_of({}, {.nights = input.nights}), input, observer, texts());
    nights.check_each(disabled);
    nights.note_objections(result.findings);
  }
  return result;
}

std::vector<std::optional<Fix>> fixes_for(const PendingEdits& files, const std::vector<Finding>& findings,
                                          const FixPolicy& policy) {
  const std::map<std::string, std::size_t> indexes = index_by_path(files);
  const std::set<Name> unsure = unsure_networks(findings);
  std::vector<std::optional<Fix>> fixes;
  for (const Finding& finding : findings) {
    const auto index = indexes.find(finding.file);
    const bool count_is_unsure = std::holds_alternative<std::int32_t>(finding.repair) &&
                                 (unsure.contains(finding.job.net) || unsure.contains(Name()));
    const bool is_refused =
        (!finding.fix_risk.empty() && !policy.allows_unsafe) || !finding.objecting_nights.empty();
    fixes.push_back(index == indexes.end() || count_is_unsure || is_refused
                        ? std::nullopt
                        : fix_for(files[index->second], finding));
  }
  return fixes;
}

std::vector<FindingFix> fix_all(PendingEdits& files, const DesignDecks& designs, const FixPolicy& policy,
                                const ReadSettings& input, Observer& observer) {
  // A statement gets one fix in each round, and RELEASE has 50 names.
  constexpr int most_rounds = 64;
  const std::map<std::string, std::size_t> indexes = index_by_path(files);
  std::vector<FindingFix> made;
  bool progress = true;
  for (int round = 0; progress && round < most_rounds; ++round) {
    const std::vector<Finding> findings = check_as_edited(files, designs, {}, input, observer).findings;

    std::vector<std::optional<Fix>> fixes = fixes_for(files, findings, policy);
    std::map<std::size_t, std::vector<FindingFix>> wanted;
    for (std::size_t i = 0; i < findings.size(); ++i) {
      if (fixes[i] && std::ranges::count(input.disabled_rules, findings[i].rule) == 0)
        wanted[indexes.at(findings[i].file)].push_back({findings[i], *std::move(fixes[i])});
    }
    progress = false;
    for (auto& [index, some] : wanted)
      progress = apply_fixes(files, index, std::move(some), made) || progress;
    if (!progress && policy.allows_unsafe) progress = apply_links(files, findings, input, observer, made);
  }
  return made;
}

}  // namespace djc
