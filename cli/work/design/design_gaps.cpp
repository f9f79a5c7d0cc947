// What DesignReader has not seen of a design, and what keeps one from being proved.

#include <algorithm>
#include <optional>
#include <set>
#include <string_view>

#include "cli/work/design/design_reader.hpp"
#include "cli/work/simulation/omission_collector.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/site.hpp"
#include "scheduler/state/group_standing.hpp"

namespace djc {
namespace {

/// G3: the ends of group members that a proof does not try, and that some condition would tell from those
/// that it does.
Omissions ends_outside_proof(const Design& design) {
  Omissions omissions;
  for (const Vertex job : design.groups.members()) {
    const DesignGroups::Group& group = design.groups.of(job);
    const GroupPlace place = design.groups.place_of(job);
    const bool tests_fail = group.coded().tests(place, ConditionTerm::Kind::fail);
    if (group.coded().jobs[place].dependents.empty() ||
        (tests_fail && design[job].effective().job_tests.empty()))
      continue;
    omissions.push_back(
        {OmissionKind::group, *group.definition->file, group.definition->line, group.coded().name.str(),
         tests_fail
             ? fmt::format(
                   "the proof does not let the COND on the JOB statement of {} end it, which FAIL would see",
                   design[job].name)
             : fmt::format("the proof has no JCL error in {}: no condition tests FAIL, and JES2 is assumed "
                           "to take that as a run with no abend",
                           design[job].name)});
  }
  return omissions;
}

}  // namespace

std::string DesignReader::rejection_cause(Vertex job) const {
  const JobDefinition& coded = design[job];
  const Site& site = session_.state().site;
  if (!coded.fault.empty() || !site.from_deck || coded.disposition == Disposition::transmit)
    return coded.fault.str();
  const std::optional<SiteRejection> site_rejection =
      site_rejection_of(site_for(site, coded), coded, site.class_of(coded));
  return site_rejection ? site_rejection_text(*site_rejection, coded, site.class_of(coded)) : "";
}

Omissions DesignReader::unseen_by_check(const std::vector<Finding>& shown) {
  std::set<QualifiedName> faulty;
  for (const Finding& finding : shown) {
    if (finding.severity == Severity::error) faulty.insert(finding.job);
  }
  // The user has silenced the error, so it does not fail --strict.
  const auto add_unless_shown = [&](Vertex job, std::string_view cause) {
    if (cause.empty() || faulty.contains(design[job].qualified_name())) return;
    session_.collector().add(silenced(rejection_of(design[job], cause)));
  };
  if (session_.state().site.from_deck || has_faulty_job_) {
    for (Vertex job = 0; job < design.size(); ++job) add_unless_shown(job, rejection_cause(job));
  }
  for (const auto& [namesake, first] : design.duplicates) add_unless_shown(namesake, duplicate_cause);
  for (const DesignGroups::Stray& stray : design.groups.strays) {
    if (stray.group == nullptr || stray.group->definition->fault.empty())
      add_unless_shown(stray.job, rejection_text(design[stray.job], stray.ending));
  }
  Omissions unseen = session_.unseen();
  // These are among the findings, unless the user has silenced them.
  std::erase_if(unseen, [](const Omission& one) { return one.kind == OmissionKind::jcl_error; });
  const auto has_data = [&](Vertex job) { return design.info(job).has_data; };
  if (std::ranges::any_of(design.members(), has_data) ||
      std::ranges::any_of(design.groups.members(), has_data))
    merge(unseen, unseen_data([&](Vertex job) { return design.is_ordered(job); }));
  return unseen;
}

Omissions DesignReader::unseen_by_proof() {
  OmissionCollector& collector = session_.collector();
  for (const auto& [namesake, first] : design.duplicates)
    collector.add(rejection_of(design[namesake], duplicate_cause));
  for (const UnknownSuccessor& unknown : design.unknown_successors) {
    const JobDefinition& job = design[unknown.from];
    collector.add({OmissionKind::successor, *job.file, job.line, unknown.name.str(),
                   fmt::format("{} releases {}, which is not among the files", job.name, unknown.name)});
  }
  for (Omission& omission : simplified_submissions(design)) collector.add(std::move(omission));
  for (Omission& omission : ends_outside_proof(design)) collector.add(std::move(omission));
  return unseen_with_submissions();
}

Omissions DesignReader::unseen_with_submissions() {
  for (const UnreadSubmission& unread : design.unread_submissions) {
    const JobDefinition& job = design[unread.job];
    session_.collector().add({OmissionKind::submission, *job.file, job.line, job.name.str(),
                              fmt::format("{} submits JCL, but {}", job.name, unread.cause)});
  }
  return session_.unseen();
}

Omissions DesignReader::unseen_data(const std::function<bool(Vertex)>& test) const {
  std::vector<const JobDefinition*> jobs;
  for (Vertex job = 0; job < design.size(); ++job) {
    if (test(job)) jobs.push_back(&design[job]);
  }
  return unknown_data_of(jobs);
}

void DesignReader::require_whole_groups() const {
  const auto refuse = [](const JobDefinition& rejected, std::string_view cause) {
    throw Error(fmt::format("{}:{}: {} would be rejected, so nothing can be proved: {}", *rejected.file,
                            rejected.line, rejected.name, cause),
                "correct that first; `djc check` marks the card");
  };
  for (const DesignGroups::Group& group : design.groups.all()) {
    if (!group.definition->fault.empty()) refuse(*group.definition, group.definition->fault.str());
  }
  for (const DesignGroups::Group& group : design.groups.duplicates)
    refuse(*group.definition, "there is a job group of this name already");
  for (const DesignGroups::Stray& stray : design.groups.strays)
    refuse(design[stray.job], rejection_text(design[stray.job], stray.ending));
}

void DesignReader::require_readable(const std::vector<std::string>& paths) const {
  require_whole_groups();
  if (design.size() == 0) throw no_job_in(paths);
  for (Vertex job = 0; job < design.size(); ++job) {
    const JobDefinition& coded = design[job];
    if (!coded.fault.empty())
      throw Error(fmt::format("the JCL of {} has an error, so djc does not know the design", coded.name),
                  "correct that error first");
    if (const std::string cause = rejection_cause(job); !cause.empty())
      throw Error(fmt::format("{}:{}: {} would be rejected, so nothing can be proved: {}", *coded.file,
                              coded.line, coded.name, cause),
                  "correct the job or the site; `djc check --site` marks the card");
  }
  if (!unsure_networks.empty())
    throw Error("a variable with no value is in the name of a job, so djc does not know the design",
                "give it a value with --var");
}

}  // namespace djc
