#include "scheduler/analysis/remedy.hpp"

#include <algorithm>
#include <ranges>

#include "scheduler/state/lookup.hpp"
#include "scheduler/state/placement.hpp"

namespace djc {
namespace {

/// Its name, if that finds it. djc's number would mean another job to JES3.
JobRef ref_in_command(const State& state, Name net, const Job& job) {
  const JobRef ref = net.empty() ? shortest_ref(state, job) : QualifiedName{net, job.name};
  if (require_job(state, ref).number != job.number) return job.number;
  return net.empty() ? ref : QualifiedName{Name(), job.name};
}

RemedyStep command(const State& state, Name net, const Job& job, Order order, std::int32_t times = 1) {
  return {Modify{.net = net, .jobs = {ref_in_command(state, net, job)}, .order = order}, times};
}

RemedyStep release(const State& state, const Job& job, Hold hold) {
  if (hold == Hold::restart) return {SetMain{job.system, true}};
  if (hold == Hold::net) return {Modify{.net = job.net, .order = Order::release}};
  return command(state, hold == Hold::net_operator ? job.net : Name(), job, Order::release);
}

/// None for an obstacle that no command removes.
std::optional<RemedyStep> removal_of(const State& state, const Job& job, const Obstacle& obstacle) {
  const Name group = state.site.job_class(job.job_class).group;
  switch (obstacle.kind) {
    case ObstacleKind::queue_held: return RemedyStep{ModifyQueue{.hold = false}};
    case ObstacleKind::update: return command(state, Name(), state.jobs[obstacle.job], Order::hold);
    case ObstacleKind::barrier:
      return RemedyStep{Modify{.jobs = {ref_in_command(state, Name(), job)},
                               .order = Order::priority,
                               .priority = state.jobs[obstacle.job].priority}};
    case ObstacleKind::main_down: return RemedyStep{SetMain{obstacle.main, true}};
    case ObstacleKind::group_off: return RemedyStep{ModifyMain{.main = obstacle.main, .group = group}};
    case ObstacleKind::class_off:
      return RemedyStep{ModifyMain{.main = obstacle.main, .job_class = job.job_class}};
    case ObstacleKind::no_initiator:
      return RemedyStep{ModifyMain{.main = obstacle.main,
                                   .group = group,
                                   .initiators = state.occupancy.of_group(group, obstacle.main) + 1}};
    default: return std::nullopt;
  }
}

/// Whether a resubmission would take over the job's entry (N9).
bool can_retake_entry(const State& state, const Job& job) {
  const EntryId id = state.networks.find_entry(job.node, job.qualified_name());
  if (id == EntryId::none || id != job.entry) return false;
  const Entry& entry = state.networks[id];
  return entry.completion != Completion::normal && !state.jobs[entry.latest_job].unfinished();
}

/// N7: the saved completions that would lower the count of the job if it came again.
std::int32_t saved_decrements(const State& state, const Job& job) {
  const Policies policies = job.definition->net_card().policies.over(state.defaults);
  return static_cast<std::int32_t>(
      std::ranges::count_if(state.networks.saved, [&](const SavedCompletion& saved) {
        return saved.successor == job.qualified_name() && saved.node == job.node && saved.completion &&
               policies.on(*saved.completion) == Response::decrement;
      }));
}

/// What would be left for ever of the count of a resubmission. That begins with its entry's count (N9), or in
/// a new network with its NHOLD again; and predecessors that are still to complete lower it.
std::int32_t count_left_on_rerun(const State& state, const State& future, const Job& job) {
  if (!job.in_network()) return 0;
  const EntryId id = state.networks.find_entry(job.node, job.qualified_name());
  if (id != EntryId::none && state.networks[id].completion == Completion::normal) return 0;
  const std::int32_t count =
      id == EntryId::none ? job.definition->net_card().nhold : future.networks[id].count;
  return count - saved_decrements(future, job);
}

std::vector<RemedyStep> rerun_alone(const State& state, const State& future, const Job& job) {
  std::vector<RemedyStep> steps{{Resubmit{{shortest_ref(state, job)}}}};
  if (const std::int32_t count = count_left_on_rerun(state, future, job); count > 0) {
    // The new job has no number yet.
    const QualifiedName name{Name(), job.name};
    steps.push_back({Modify{.net = job.net, .jobs = {name}, .order = Order::decrement}, count});
  }
  return steps;
}

/// Runs again the job, and those whose failure flushed it. Empty if that would not give it its turn.
std::vector<RemedyStep> rerun_with_causes(const State& state, const State& future, const Job& job) {
  const std::vector<Job> trail = flush_trail(state, job);
  if (trail.size() == 1 && job.started) return rerun_alone(state, future, job);

  Resubmit resubmit;
  for (const Job& link : std::views::reverse(trail)) {
    if (!can_retake_entry(state, link)) return {};
    resubmit.jobs.emplace_back(shortest_ref(state, link));
  }
  return {{resubmit}};
}

}  // namespace

std::vector<Job> flush_trail(const State& state, const Job& job) {
  std::vector<Job> trail{job};
  // A job that signals can be flushed by its own completion, coming back round a cycle.
  const auto goes_on = [&] {
    const bool passed_flush_on =
        trail.size() == 1 || trail[trail.size() - 2].ending == Ending::predecessor_flushed;
    return passed_flush_on && trail.back().state == JobState::flushed &&
           trail.back().cause != JobNumber::none;
  };
  while (goes_on()) trail.push_back(require_job(state, trail.back().cause));
  return trail;
}

std::vector<Remedy> remedies_for_ready(const State& state, const Job& job) {
  const std::vector<Obstacle> obstacles = obstacles_to(state, job);
  std::optional<std::vector<RemedyStep>> shortest;
  // The obstacles of the mains come last. Those of one main must go, with those that are for all.
  for (const Obstacle& chosen : obstacles) {
    if (chosen.main.empty() && !obstacles.back().main.empty()) continue;
    std::vector<RemedyStep> steps;
    const bool removable = std::ranges::all_of(obstacles, [&](const Obstacle& obstacle) {
      if (!obstacle.main.empty() && obstacle.main != chosen.main) return true;
      const std::optional<RemedyStep> step = removal_of(state, job, obstacle);
      if (step) steps.push_back(*step);
      return step.has_value();
    });
    if (removable && (!shortest || steps.size() < shortest->size())) shortest = steps;
  }
  if (!shortest) return {};
  return {{Aim::start, *shortest}};
}

std::vector<Remedy> remedies_for(const State& state, const Cause& cause) {
  const Job& job = state.jobs[cause.job];
  const std::vector<RemedyStep> lower{
      command(state, job.net, job, Order::decrement, std::max(cause.counts, 1))};
  switch (cause.kind) {
    case CauseKind::hold: return {{Aim::go_on, {release(state, job, cause.hold)}}};
    case CauseKind::no_place: return remedies_for_ready(state, job);
    case CauseKind::cycle: return {{Aim::break_cycle, lower}};
    case CauseKind::missing_job:
    case CauseKind::count_too_high:
    case CauseKind::earlier_network: return {{Aim::take_off_count, lower}};
    case CauseKind::rejected: return {{Aim::run_without, lower}};
    case CauseKind::retained:
      return {{Aim::drop, {command(state, job.net, job, Order::cancel)}}, {Aim::take_off_count, lower}};
    case CauseKind::abend:
    case CauseKind::no_completion: break;
  }
  std::vector<Remedy> remedies;
  const Job predecessor = require_job(state, cause.predecessor);
  if (state.networks[job.entry].policies.normal == Response::decrement &&
      predecessor.definition->gives_completion()) {
    std::vector<RemedyStep> rerun = rerun_with_causes(state, state, predecessor);
    if (!rerun.empty()) remedies.push_back({Aim::go_on, std::move(rerun)});
  }
  remedies.push_back({Aim::run_without, lower});
  return remedies;
}

std::vector<Remedy> remedies_for_ended(const State& state, const State& future, const Job& job) {
  const bool failed =
      job.state == JobState::abended || job.state == JobState::flushed || job.state == JobState::cancelled;
  if (!failed || job.ending == Ending::already_completed) return {};
  if (later_submission(state, job)) return {};
  if (std::vector<RemedyStep> rerun = rerun_with_causes(state, future, job); !rerun.empty()) {
    return {{Aim::run_again, std::move(rerun)}};
  }
  std::vector<RemedyStep> alone = rerun_alone(state, future, job);
  const Aim aim = alone.size() > 1 ? Aim::run_without : Aim::run_again;
  return {{aim, std::move(alone)}};
}

}  // namespace djc
