#include "cli/session/mending.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "cli/session/fix_risks.hpp"

namespace djc {
namespace {

std::map<std::string, std::size_t> index_by_path(const Workbench& bench) {
  std::map<std::string, std::size_t> indexes;
  for (std::size_t index = 0; index < bench.size(); ++index) indexes.emplace(bench[index].file.path(), index);
  return indexes;
}

/// The networks in which a job or an edge may not have been read; an empty name if that could be any.
std::set<Name> unsure_networks(const std::vector<Finding>& findings) {
  std::set<Name> networks;
  for (const Finding& finding : findings) {
    const bool hides_cards = is_among(finding.rule, "near-miss lost-operand lost-cards") ||
                             (finding.severity == Severity::error &&
                              is_among(finding.rule, "syntax bad-value misplaced cycle duplicate-job"));
    if (hides_cards) networks.insert(finding.job.net);
  }
  return networks;
}

/// Applies those mends of one document that do not touch the same card. None is made if that adds an error.
bool apply_mends(Workbench& bench, std::size_t index, std::vector<Mending> wanted,
                 std::vector<Mending>& made) {
  const Document& document = bench[index];
  LineChanges changes;
  std::set<const Placed*> touched;
  // An operand on the next card must be joined before its statement is moved away from it.
  std::ranges::stable_partition(wanted,
                                [](const Mending& one) { return one.finding.rule == fault::lost_operand; });
  std::erase_if(wanted, [&](const Mending& one) {
    const bool clashes = std::ranges::any_of(
        one.mend.changes, [&](const auto& change) { return changes.contains(change.first); });
    if (clashes || !touched.insert(document.statement_on(one.finding.span.line - 1)).second) return true;
    changes.insert(one.mend.changes.begin(), one.mend.changes.end());
    return false;
  });
  Document next = document.changed(changes);
  if (next.errors.size() > document.errors.size() || next.jobs.size() != document.jobs.size() ||
      next.file.bytes() == document.file.bytes())
    return false;
  for (Mending& one : wanted) {
    std::size_t line = one.finding.span.line - 1;
    while (line > 0 && !document.origin_of(line)) --line;
    const std::size_t changed_lines = one.finding.span.line - 1 - line;
    one.finding.span.line = static_cast<std::uint32_t>(document.origin_of(line).value_or(0) +
                                                       std::min<std::size_t>(changed_lines, 1) + 1);
    made.push_back(std::move(one));
  }
  bench.update(index, std::move(next));
  return true;
}

}  // namespace

Survey survey_of(const Workbench& bench, const Options& options, Terminal& terminal) {
  std::vector<Deck> decks;
  for (std::size_t index = 0; index < bench.size(); ++index)
    decks.push_back({bench[index].file.path(), bench[index].file.text()});
  return {std::move(decks), options, terminal};
}

std::vector<std::optional<Mend>> mends_for(const Workbench& bench, const std::vector<Finding>& findings,
                                           const Options& options) {
  const std::map<std::string, std::size_t> indexes = index_by_path(bench);
  const std::set<Name> unsure = unsure_networks(findings);
  std::vector<std::optional<Mend>> mends;
  for (const Finding& finding : findings) {
    const auto index = indexes.find(finding.file);
    const bool count_is_unsure = std::holds_alternative<std::int32_t>(finding.repair) &&
                                 (unsure.contains(finding.job.net) || unsure.contains(Name()));
    const bool is_refused = !finding.fix_risk.empty() && !options.unsafe_fixes;
    mends.push_back(index == indexes.end() || count_is_unsure || is_refused
                        ? std::nullopt
                        : mend_for(bench[index->second], finding));
  }
  return mends;
}

std::vector<Mending> mend_all(Workbench& bench, const Options& options, Terminal& terminal) {
  // A statement gets one mend in each round, and RELEASE has 50 names.
  constexpr int most_rounds = 64;
  const std::map<std::string, std::size_t> indexes = index_by_path(bench);
  std::vector<Mending> made;
  bool progress = true;
  for (int round = 0; progress && round < most_rounds; ++round) {
    std::vector<Finding> findings = survey_of(bench, options, terminal).check({});
    mark_risky_names(findings, bench.unseen);
    std::vector<std::optional<Mend>> mends = mends_for(bench, findings, options);
    std::map<std::size_t, std::vector<Mending>> wanted;
    for (std::size_t i = 0; i < findings.size(); ++i) {
      if (mends[i] && std::ranges::count(options.disabled, findings[i].rule) == 0)
        wanted[indexes.at(findings[i].file)].push_back({findings[i], *std::move(mends[i])});
    }
    progress = false;
    for (auto& [index, some] : wanted)
      progress = apply_mends(bench, index, std::move(some), made) || progress;
  }
  return made;
}

}  // namespace djc
