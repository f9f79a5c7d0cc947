#include "scheduler/analysis/remedy.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

#include "scheduler/analysis/graph.hpp"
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
    case ObstacleKind::main_offline: return RemedyStep{VaryMain{obstacle.main}};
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

/// The new job has no number yet.
RemedyStep lower_rerun(const Job& job, std::int32_t times) {
  return {Modify{.net = job.net, .jobs = {QualifiedName{Name(), job.name}}, .order = Order::decrement},
          times};
}

std::vector<RemedyStep> rerun_alone(const State& state, const State& future, const Job& job) {
  std::vector<RemedyStep> steps{{Resubmit{{shortest_ref(state, job)}}}};
  if (const std::int32_t count = count_left_on_rerun(state, future, job); count > 0)
    steps.push_back(lower_rerun(job, count));
  return steps;
}

/// Whether the job's network has gone, and no later one of its NETID has an entry for it.
bool needs_new_entry(const State& state, const Job& job) {
  return job.has_entry() && state.networks.find_entry(job.node, job.qualified_name()) == EntryId::none;
}

/// Runs again the job whose failure flushed this one, and all that it flushed. A job in a new network has its
/// whole NHOLD again, so the part that the others will not take off is lowered. None if that would not give
/// it its turn.
std::optional<Remedy> rerun_with_causes(const State& state, const State& future, const Job& job) {
  const Job root = flush_trail(state, job).back();
  const std::vector<Job> chain = with_flushed_followers(state, root);
  if (chain.size() == 1 && root.number == job.number && job.started)
    return Remedy{Aim::run_again, rerun_alone(state, future, job)};
  const auto can_come_again = [&](const Job& link) {
    return link.completion_given != Completion::normal && !later_submission(state, link) &&
           (can_retake_entry(state, link) || needs_new_entry(state, link));
  };
  if (std::ranges::count(chain, job.number, &Job::number) == 0 ||
      !std::ranges::all_of(chain, can_come_again)) {
    return root.number == job.number && job.started
               ? std::optional(Remedy{Aim::run_again, rerun_alone(state, future, job)})
               : std::nullopt;
  }
  std::map<QualifiedName, std::int32_t> releases;
  for (const Job& link : chain)
    link.definition->net_card().for_each_successor([&](const QualifiedName& name) { ++releases[name]; });
  Resubmit resubmit;
  Remedy remedy{Aim::run_again, {}};
  for (const Job& link : chain) {
    resubmit.jobs.emplace_back(shortest_ref(state, link));
    const std::int32_t coming = releases[link.qualified_name()];
    const std::int32_t left =
        needs_new_entry(state, link) ? count_left_on_rerun(state, future, link) - coming : 0;
    if (left <= 0) continue;
    remedy.steps.push_back(lower_rerun(link, left));
    // Its count stopped when it ended, so djc cannot tell how the other predecessors ended.
    if (link.nhold > coming) remedy.aim = Aim::run_without;
  }
  remedy.steps.insert(remedy.steps.begin(), {resubmit});
  return remedy;
}

}  // namespace

std::vector<Job> with_flushed_followers(const State& state, const Job& job) {
  std::vector<Job> found{job};
  std::map<JobNumber, Vertex> places{{job.number, 0}};
  std::vector<std::pair<Vertex, JobNumber>> releases;
  for (Vertex next = 0; next < found.size() && found[next].has_entry(); ++next) {
    const Job from = found[next];
    from.definition->net_card().for_each_successor([&](const QualifiedName& name) {
      const std::vector<Job> runs = jobs_named(state, name.job);
      const auto latest = std::ranges::find_if(runs, [&](const Job& run) {
        return run.net == name.net && run.node == from.node && run.has_entry();
      });
      if (latest == runs.end() || latest->state != JobState::flushed) return;
      releases.emplace_back(next, latest->number);
      if (latest->cause == from.number && places.emplace(latest->number, found.size()).second)
        found.push_back(*latest);
    });
  }
  std::vector<Edge> edges;
  for (const auto& [from, to] : releases) {
    if (places.contains(to)) edges.emplace_back(from, places[to]);
  }
  const std::vector<Vertex> ranks = ordered_components(found.size(), edges);
  std::ranges::stable_sort(found, {}, [&](const Job& one) { return ranks[places[one.number]]; });
  return found;
}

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
    if (std::optional<Remedy> rerun = rerun_with_causes(state, state, predecessor))
      remedies.push_back({Aim::go_on, std::move(rerun->steps)});
  }
  remedies.push_back({Aim::run_without, lower});
  return remedies;
}

std::vector<Remedy> remedies_for_ended(const State& state, const State& future, const Job& job) {
  const bool failed =
      job.state == JobState::abended || job.state == JobState::flushed || job.state == JobState::cancelled;
  if (!failed || job.ending == Ending::already_completed) return {};
  if (later_submission(state, job)) return {};
  if (std::optional<Remedy> rerun = rerun_with_causes(state, future, job)) return {*std::move(rerun)};
  std::vector<RemedyStep> alone = rerun_alone(state, future, job);
  const Aim aim = alone.size() > 1 ? Aim::run_without : Aim::run_again;
  return {{aim, std::move(alone)}};
}

}  // namespace djc
