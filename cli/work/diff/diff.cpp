#include "cli/work/diff/diff.hpp"

#include <algorithm>
#include <chrono>
#include <set>

#include "cli/wording/counterexample.hpp"
#include "cli/work/design/proof.hpp"
#include "cli/work/design/time_limit.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/analysis/shared_data.hpp"
#include "scheduler/analysis/verify/lost_order.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// The same fault may be on another line now, and so may a card that its message names.
using FindingKey = std::tuple<std::string, Name, std::string>;

FindingKey key_of(const Finding& finding) {
  std::string message = finding.message;
  for (auto at = message.find("line "); at != std::string::npos; at = message.find("line ", at + 1))
    message.erase(at + 5, std::min(message.find_first_not_of("0123456789", at + 5), message.size()) - at - 5);
  if (const std::size_t file = message.find(finding.file); file != std::string::npos)
    message.erase(file, finding.file.size());
  return {finding.rule, finding.job.job, message};
}

/// Those of `some` that `others` does not have as often.
std::vector<Finding> lacking(const std::vector<Finding>& some, const std::vector<Finding>& others) {
  std::map<FindingKey, int> spare;
  for (const Finding& finding : others) ++spare[key_of(finding)];
  std::vector<Finding> found;
  std::ranges::copy_if(some, std::back_inserter(found),
                       [&](const Finding& finding) { return --spare[key_of(finding)] < 0; });
  return found;
}

/// A fault of `verify` is the same if the same job has it, whichever run shows it.
std::tuple<Property, Name, std::string> key_of(const Proof& proof, const Question& fault) {
  return {fault.property, proof.design()[fault.job].name, fault.claim ? fault.claim->text : ""};
}

/// The root causes among the faults of `proof` that `other` has shown not to be there.
std::vector<Finding> faults_only_in(const Proof& proof, const Proof& other) {
  std::multiset<std::tuple<Property, Name, std::string>> known;
  for (const auto* questions : {&other.faults, &other.open}) {
    for (const Question* question : *questions) known.insert(key_of(other, *question));
  }
  std::set<const Question*> own;
  std::vector<Finding> findings;
  for (const Question* fault : proof.faults) {
    if (known.extract(key_of(proof, *fault))) continue;
    own.insert(fault);
    if (own.contains(proof.verification->root_of(*fault))) continue;
    const JobDefinition& job = proof.design()[fault->job];
    findings.push_back({.rule = std::string(word(fault->property)),
                        .file = *job.file,
                        .span = {job.line, 3},
                        .job = job.qualified_name(),
                        .message = counterexample_of(*proof.verification, *fault).message,
                        .help = "`djc verify` shows a night with this fault"});
  }
  return findings;
}

const JobDefinition* first_unreadable(const Design& design) {
  for (const DesignGroups::Group& group : design.groups.all()) {
    if (!group.definition->fault.empty()) return group.definition.get();
  }
  for (Vertex job = 0; job < design.size(); ++job) {
    if (!design[job].fault.empty()) return &design[job];
  }
  return nullptr;
}

/// Adds to a result what has changed in one design.
class PartComparer {
 public:
  PartComparer(DiffResult& result, std::string night, ProofRequest request, Observer& observer)
      : result_(result), night_(std::move(night)), request_(std::move(request)), observer_(observer) {}

  void compare(const Version::Part& before, const Version::Part& after) {
    const Matching matching(*before.design, *after.design);
    const CardChanges differences(matching);
    for (const Vertex job : differences.added) add(result_.jobs_added, matching.after[job].qualified_name());
    for (const Vertex job : differences.removed)
      add(result_.jobs_removed, matching.before[job].qualified_name());
    for (const auto& [job, keywords] : differences.changed)
      add(result_.jobs_changed, {matching.after[job].qualified_name(), keywords});
    for (const NamePair& edge : differences.edges_added) add(result_.edges_added, edge);
    for (const NamePair& edge : differences.edges_removed) add(result_.edges_removed, edge);
    add_findings(lacking(after.findings, before.findings), lacking(before.findings, after.findings));
    add_deadlines(before.deadlines, after.deadlines);
    for (const auto& [job, now] : after.partly_read) {
      const auto old = before.partly_read.find(job);
      if (old != before.partly_read.end() && old->second.cards != now.cards)
        add(result_.undecided, fmt::format("all the changes in the cards of {}: {}", job, now.cause));
    }
    if (!before.night.empty() && !after.night.empty() &&
        !std::ranges::is_permutation(before.days, after.days))
      result_.nights_moved.push_back(night_);
    const auto [old_part, new_part] = changed_parts(matching, differences);
    compare_runs(old_part, new_part);
  }

 private:
  template <typename Item>
  void add(ByNights<Item>& items, const Item& item) const {
    std::vector<std::string>& nights = items[item];
    if (!night_.empty() && (nights.empty() || nights.back() != night_)) nights.push_back(night_);
  }

  void add_findings(std::vector<Finding> added, std::vector<Finding> gone) const {
    for (auto [list, findings] :
         {std::pair(&result_.findings_new, &added), std::pair(&result_.findings_gone, &gone)}) {
      std::ranges::stable_sort(*findings, {}, identity_of);
      add_findings_of(night_, *findings, *list);
    }
  }

  void add_deadlines(const std::map<QualifiedName, DeadlineMargin>& before,
                     const std::map<QualifiedName, DeadlineMargin>& after) const {
    std::map<QualifiedName, DeadlineChange> changes;
    for (const auto& [job, margin] : before) changes[job] = {job, margin, std::nullopt};
    for (const auto& [job, margin] : after) changes[job] = {job, changes[job].before, margin};
    for (const auto& [job, change] : changes) add(result_.deadlines, change);
  }

  void compare_runs(const Design& before, const Design& after) const {
    for (const Design* design : {&after, &before}) {
      if (const JobDefinition* job = first_unreadable(*design))
        return add(
            result_.undecided,
            fmt::format("the order of the jobs, and the findings of verify: the {} JCL of {} has an error",
                        design == &after ? "new" : "old", job->name));
    }
    const TimeLimit limit(request_.timeout);
    const Matching matching(before, after);
    const LostOrder lost = find_lost_order(matching, [&] { return limit.is_over(); });
    const auto now = [&](Vertex job) -> const JobDefinition& {
      return after[matching.new_of[job].value_or(0)];
    };
    for (const auto& [first, second] : lost.pairs) {
      const NamePair pair{now(first).qualified_name(), now(second).qualified_name()};
      add(result_.order_lost, pair);
      if (auto shared = data_sets_between(now(first), now(second)); !shared.empty())
        result_.data_at_risk.emplace(pair, std::move(shared));
    }
    if (!lost.is_complete)
      add(result_.undecided, std::string("the order of some jobs: time ran out, and --timeout allows more"));
    try {
      const Proof old_proof = prove(before, request_, observer_);
      const Proof new_proof = prove(after, request_, observer_);
      add_findings(faults_only_in(new_proof, old_proof), faults_only_in(old_proof, new_proof));
      if (!old_proof.open.empty() || !new_proof.open.empty())
        add(result_.undecided,
            std::string("some findings of verify: time ran out, and --timeout allows more"));
    } catch (const Error& cannot) {
      add(result_.undecided, fmt::format("the findings of verify: {}", cannot.what()));
    }
  }

  DiffResult& result_;
  std::string night_;
  ProofRequest request_;
  Observer& observer_;
};

}  // namespace

DiffResult compare_versions(const Version& before, const Version& after, Duration timeout,
                            Observer& observer) {
  DiffResult result{.unseen = after.unseen};
  // Both sides mostly lack the same members, each under its own paths.
  Omissions only_before = before.unseen;
  std::erase_if(only_before, [&](const Omission& old) {
    return old.kind == OmissionKind::member && std::ranges::any_of(after.unseen, [&](const Omission& now) {
             return now.kind == old.kind && now.name == old.name;
           });
  });
  merge(result.unseen, only_before);
  const auto compare = [&](const Version::Part& old_part, const Version::Part& new_part) {
    const std::string& night = new_part.night.empty() ? old_part.night : new_part.night;
    if (!night.empty()) result.nights.push_back(night);
    PartComparer(result, night, {.timeout = timeout, .disabled_rules = after.disabled_rules}, observer)
        .compare(old_part, new_part);
  };
  if (before.parts.front().night.empty() || after.parts.front().night.empty()) {
    if (before.parts.size() + after.parts.size() > 2)
      throw Error("one side is a project with several nights, and the other is not",
                  "choose a night with --night");
    compare(before.parts.front(), after.parts.front());
    return result;
  }
  for (const Version::Part& part : after.parts) {
    const Version::Part* old_part = before.night(part.night);
    old_part != nullptr ? compare(*old_part, part) : result.nights_added.push_back(part.night);
  }
  for (const Version::Part& part : before.parts) {
    if (after.night(part.night) == nullptr) result.nights_removed.push_back(part.night);
  }

  return result;
}

}  // namespace djc
