#include "cli/work/migrate/verdict.hpp"

#include <algorithm>

#include "cli/wording/difference.hpp"
#include "cli/work/design/counterexamples.hpp"
#include "scheduler/analysis/group_nights.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

bool has_joined(const GroupVersion& version, GroupPlace place, Name group,
                std::span<const NewMember> members) {
  const auto [file, index] = version.places[place];
  const std::optional<Document>& document = members[file].document;
  if (!document || index >= document->jobs.size()) return false;
  const JobDefinition& job = *document->jobs[index];
  return job.name == version.linked.names[place] && job.group == group && !job.net && job.fault.empty() &&
         job.disposition <= Disposition::hold;
}

/// Nights that have the same story share the scenarios of the first.
void add_difference(ShownDifference shown, Conversion& conversion) {
  const auto same = std::ranges::find_if(conversion.differences, [&](const ShownDifference& one) {
    return one.job == shown.job && one.message == shown.message && one.story == shown.story;
  });
  if (same == conversion.differences.end()) return conversion.differences.push_back(std::move(shown));
  same->nights.insert(same->nights.end(), shown.nights.begin(), shown.nights.end());
}

void show_differences(const GroupVersion& version, const JobGroup& group, const Equivalence& equivalence,
                      PlannedGroup& planned) {
  Conversion& conversion = planned.conversion;
  bool differs = false;
  for (const Difference& difference : equivalence.differences) {
    const std::optional<PlayedDifference> played = play_difference(version.linked, group, difference);
    if (!played) continue;
    ShownDifference shown = shown_difference(version.linked, *played);
    shown.nights = version.nights;
    require_replay(shown.jes3.scenario, shown.message);
    require_replay(shown.jes2.scenario, shown.message);
    add_difference(std::move(shown), conversion);
    differs = true;
  }
  if (differs) {
    conversion.verdict = ConversionVerdict::differs;
    conversion.may_differ_more |=
        equivalence.is_out_of_time || equivalence.differences.size() == most_differences;
  } else if (equivalence.is_out_of_time) {
    planned.doubt("the proof ran out of time; give it more with --timeout");
  } else if (!equivalence.is_proved()) {
    planned.doubt(
        "the proof cannot tell what a rerun does once its network is purged; code ABCMP=KEEP, and migrate "
        "again");
  }
}

/// Nights may share one.
void add_caution(const std::string& caution, Conversion& conversion) {
  if (std::ranges::count(conversion.cautions, caution) == 0) conversion.cautions.push_back(caution);
}

/// G7: a group that is not complete keeps the next one of its name out.
void note_lasting_errors(const LinkedJobs& linked, const JobGroup& group, Conversion& conversion) {
  const std::vector<std::optional<JobEnd>> good_night =
      play_group(group, [](GroupPlace /*job*/) { return normal_end; });
  std::vector<bool> can_be_flushed(group.size());
  std::vector<Name> on_good_night;
  std::vector<Name> on_bad_night;
  for (const GroupPlace job : linked.order()) {
    can_be_flushed[job] = std::ranges::any_of(group.jobs[job].parents, [&](const Dependency& one) {
      const auto flushes = [&](const JobEnd& end) {
        return !group.puts_in_error(one.parent, end) &&
               group.rule_of(one).action_on(end) == DependencyAction::flush;
      };
      return flushes(normal_end) || flushes(some_abend) ||
             (can_be_flushed[one.parent] && flushes(flushed_end));
    });
    if (can_be_flushed[job] && group.puts_in_error(job, flushed_end))
      (good_night[job] == flushed_end ? on_good_night : on_bad_night).push_back(group.jobs[job].name);
  }
  const auto note = [&](const std::vector<Name>& jobs, std::string_view when) {
    const std::string caution = fmt::format(
        "{}, {} {} flushed and then in error, so the group does not complete: end it with $C G'{}' before "
        "the next night",
        when, some_of(jobs), jobs.size() == 1 ? "is" : "are", group.name);
    if (!jobs.empty()) add_caution(caution, conversion);
  };
  note(on_good_night, "on every good night");
  note(on_bad_night, "on some bad nights");
}

/// G3: JES3 takes a JCL error as an abend, but a condition without FAIL does not.
void note_untested_jcl_errors(const LinkedJobs& linked, const JobGroup& group, PlannedGroup& planned) {
  const JobEnd jcl_error{.outcome = {jcl_error_code}};
  std::vector<Name> jobs;
  for (GroupPlace job = 0; job < linked.size(); ++job) {
    const auto acts_alike = [&](const Dependency& one) {
      return group.puts_in_error(job, some_abend)
                 ? group.puts_in_error(job, jcl_error)
                 : group.rule_of(one).action_on(jcl_error) == group.rule_of(one).action_on(some_abend);
    };
    if (std::ranges::all_of(group.jobs[job].dependents, acts_alike)) continue;
    const JobDefinition& coded = linked.design()[linked.jobs[job]];
    coded.effective().job_tests.empty()
        ? jobs.push_back(group.jobs[job].name)
        : planned.losses.push_back(
              {coded.qualified_name(), *coded.file, coded.line, "COND",
               "a JCL error in this job now counts as a good end, since FAIL cannot tell it from the COND of "
               "its JOB statement: move that COND to the steps"});
  }
  if (!jobs.empty())
    add_caution(fmt::format("no condition tests FAIL on {}, so a JCL error there counts as a good end",
                            some_of(jobs)),
                planned.conversion);
}

/// G5: a group stays open for the rerun of a job in error, as ABCMP=KEEP asks, and for no other.
void note_lost_reruns(const LinkedJobs& linked, const JobGroup& group, Losses& losses) {
  for (GroupPlace place = 0; place < linked.size(); ++place) {
    const JobDefinition& job = linked.design()[linked.jobs[place]];
    if (job.net_card().policies.abcmp == Abcmp::keep && !group.puts_in_error(place, some_abend))
      losses.push_back(
          {job.qualified_name(), *job.file, job.line, "ABCMP",
           "ABCMP=KEEP is dropped: an abend does not put this job in error, so rerun it without JOBGROUP="});
  }
}

}  // namespace

void judge_version(const GroupVersion& version, const Document& group_member,
                   std::span<const NewMember> members, const ShouldStop& should_stop, PlannedGroup& planned) {
  const LinkedJobs& linked = version.linked;
  const std::string not_as_meant =
      fmt::format("{} and its jobs do not read back as djc meant them", group_member.file.path());
  if (group_member.groups.size() != 1 || !group_member.errors.empty()) return planned.doubt(not_as_meant);
  const JobGroup& group = *group_member.groups.front()->defined_group;
  const std::optional<GroupBehaviour> behaviour = behaviour_of(group, linked);
  if (!behaviour) return planned.doubt(not_as_meant);
  for (GroupPlace place = 0; place < linked.size(); ++place) {
    if (!has_joined(version, place, group.name, members)) return planned.doubt(not_as_meant);
  }
  // The proof sees nothing of a group but its behaviour, so it need not be made twice for the same.
  show_differences(version, group,
                   *behaviour == version.chosen.behaviour
                       ? version.chosen.equivalence
                       : compare_with_group(linked, *behaviour, should_stop),
                   planned);
  note_lasting_errors(linked, group, planned.conversion);
  note_untested_jcl_errors(linked, group, planned);
  note_lost_reruns(linked, group, planned.losses);
  for (const Assumption assumption : assumptions_of(linked, group))
    planned.conversion.assumptions.insert(assumption);
}

}  // namespace djc
