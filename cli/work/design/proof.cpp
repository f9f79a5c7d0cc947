#include "cli/work/design/proof.hpp"

#include <algorithm>
#include <chrono>
#include <map>
#include <memory>
#include <ranges>
#include <set>
#include <tuple>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/analysis/verify/data_questions.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/verify.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

bool has_jobs_of(const Design& design, const Claim& claim) {
  const auto has = [&](const QualifiedName& name) {
    return std::ranges::any_of(std::views::iota(Vertex{0}, design.size()), [&](Vertex job) {
      return design[job].name == name.job &&
             (name.net.empty() || design[job].qualified_name().net == name.net);
    });
  };
  return has(claim.job) && has(claim.other);
}

/// Gives each fault to the first night that has it.
void tell_faults_once(std::vector<Proof>& proofs) {
  using Identity = std::tuple<const JobDefinition*, Property, Name, std::string, bool>;
  std::map<Identity, std::vector<std::string>*> nights;
  for (Proof& proof : proofs) {
    const Design& design = proof.design();
    for (const Question* fault : proof.faults) {
      const Identity identity{&design[fault->job], fault->property, design[fault->other].name,
                              fault->subject(), proof.verification->root_of(*fault) == nullptr};
      std::vector<std::string>*& its_nights = nights[identity];
      if (its_nights == nullptr) its_nights = &proof.told[fault];
      if (!proof.night.empty() && std::ranges::count(*its_nights, proof.night) == 0)
        its_nights->push_back(proof.night);
    }
  }
}

void run_within(TimeLimit::Seconds timeout, Verification& verification, Observer& observer) {
  const TimeLimit limit(timeout);
  const std::vector<Question>& questions = verification.questions();
  const auto count = [&](Question::Answer answer) {
    return std::ranges::count(questions, answer, &Question::answer);
  };
  std::optional<bool> has_faults_to_tell;
  verification.run([&] {
    observer.on_progress([&] {
      return fmt::format("verify: {} of {} questions open, {:.0f}s of {:.0f}s", count(Question::Answer::open),
                         questions.size(), limit.used().count(), timeout.count());
    });
    // Faults take time to replay, so they get the last fifth.
    if (!has_faults_to_tell && limit.left() < timeout / 5)
      has_faults_to_tell = count(Question::Answer::faulty) > 0;
    return has_faults_to_tell.value_or(false) || limit.is_over();
  });
}

AnswerByJob faults_by_job(const Proof& proof) {
  std::map<QualifiedName, std::set<std::string>> faults;
  const auto add = [&](const Question& question, std::string_view doubt) {
    const std::string subject = question.subject();
    faults[proof.design()[question.job].qualified_name()].insert(fmt::format(
        "the fault {}{}{}", question.property, subject.empty() ? "" : " '" + subject + "'", doubt));
  };
  for (const Question* fault : proof.faults) add(*fault, "");
  for (const Question* question : proof.open) add(*question, " not decided in time");
  AnswerByJob answer;
  for (const auto& [job, its_faults] : faults) answer[job] = listed(its_faults, "and");
  return answer;
}

Dependences dependences_of(const Proof& proof, const ProofRequest& request, Observer& observer) {
  const TimeLimit limit(request.timeout);
  const auto answer_under = [&](Switches switches) {
    ProofRequest other = request;
    other.switches = switches;
    other.timeout = limit.left();
    return faults_by_job(prove(proof.design(), other, observer));
  };
  const SwitchSet open = request.switches.open_among(proof.verification->switches_in_model());
  return {request.switches, "no fault", "The faults are the same",
          find_dependences(request.switches, open, faults_by_job(proof), answer_under)};
}

void add_claims(const Design& design, const ProofRequest& request, Verification& verification) {
  const auto takes = [&](const Claim& claim, const JobDefinition* home) {
    return !request.takes_claim || request.takes_claim(claim, home);
  };
  for (const Claim& claim : request.claims) {
    if (takes(claim, nullptr)) verification.add_claim(claim);
  }
  for (Vertex job = 0; job < design.size(); ++job) {
    for (const Claim& claim : design.directives(job).claims) {
      if (takes(claim, &design[job])) verification.add_claim(claim, job);
    }
  }
  for (const DesignGroups::Group& group : design.groups.all()) {
    const auto member = std::ranges::find_if(group.jobs, &std::optional<Vertex>::has_value);
    for (const Claim& claim : group.directives.claims) {
      if (takes(claim, group.definition.get()))
        verification.add_claim(claim, member == group.jobs.end() ? std::nullopt : *member);
    }
  }
}

}  // namespace

Proof prove(const Design& design, const ProofRequest& request, Observer& observer) {
  Proof proof{std::make_unique<Verification>(design, request.bounds, request.switches), request.bounds};
  Verification& verification = *proof.verification;
  add_claims(design, request, verification);
  if (request.with_data) verification.add_data_questions();
  proof.with_data = request.with_data;
  run_within(request.timeout, verification, observer);

  for (const Question& question : verification.questions()) {
    if (std::ranges::count(request.disabled_rules, word(question.property)) > 0) continue;
    if (!question.claim && design.groups.has(question.job) &&
        design.groups.of(question.job).directives.allows(word(question.property)))
      continue;
    if (question.answer == Question::Answer::faulty) proof.faults.push_back(&question);
    if (question.answer == Question::Answer::open) proof.open.push_back(&question);
  }
  const auto followers = std::ranges::stable_partition(
      proof.faults, [&](const Question* fault) { return verification.root_of(*fault) == nullptr; });
  proof.roots = proof.faults.size() - followers.size();
  return proof;
}

std::vector<Proof> prove_each(DesignSet& designs, const std::vector<std::string>& paths,
                              const ProofRequest& request, Omissions& unseen, Observer& observer) {
  report_findings_once(designs, request.disabled_rules, observer);
  for (const DesignSet::Entry& entry : designs.entries())
    entry.reader.require_readable(entry.night.empty() ? paths : std::vector{"night " + entry.night});
  const TimeLimit limit(request.timeout);
  std::vector<Proof> proofs;
  for (DesignSet::Entry& entry : designs.entries()) {
    ProofRequest own = request;
    // A hard night must leave time for the others.
    own.timeout = limit.left() / (designs.entries().size() - proofs.size());
    const TimeLimit share(own.timeout);
    // A claim may be about the jobs of another night. One that the user types must fit some night.
    own.takes_claim = [&](const Claim& claim, const JobDefinition* home) {
      const auto fits = [&](const DesignSet::Entry& night) {
        return has_jobs_of(night.reader.design, claim);
      };
      if (entry.night.empty() || fits(entry) ||
          (home == nullptr && std::ranges::none_of(designs.entries(), fits)))
        return true;
      merge(unseen, {{OmissionKind::line, "", 0, fmt::format("{}, in night {}", claim.text, entry.night),
                      "this night does not have the jobs of the claim"}});
      return false;
    };
    own.switches = entry.reader.setup().switches;
    proofs.push_back(prove(entry.reader.design, own, observer));
    own.timeout = share.left();
    if (request.each_assumption) proofs.back().dependences = dependences_of(proofs.back(), own, observer);
    proofs.back().night = entry.night;
    merge(unseen, entry.reader.unseen_by_proof());
    if (!request.with_data) continue;
    merge(unseen, entry.reader.unseen_data([&](Vertex job) { return entry.reader.design.can_run(job); }));
    merge(unseen, doubtful_inputs(entry.reader.design));
  }
  tell_faults_once(proofs);
  return proofs;
}

}  // namespace djc
