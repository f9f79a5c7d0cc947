#include "scheduler/analysis/impact.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <map>
#include <set>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/engine/engine.hpp"
#include "scheduler/engine/run_planner.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/overloaded.hpp"
#include "scheduler/state/awaited_jobs.hpp"
#include "scheduler/state/group_standing.hpp"
#include "scheduler/state/lateness.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

constexpr Name trial_abend("U4095");

class NoDecks final : public DeckReader {
 public:
  void read(const Deck& /*deck*/, JobReceiver& /*receiver*/) override {
    throw std::logic_error("a trial submits no deck");
  }
};

void apply(State& state, Action action) {
  NoDecks decks;
  IgnoreEvents nobody;
  apply_statement(state, {.actions = {std::move(action)}}, decks, nobody);
}

bool runs_to_its_end(const Job& fate) {
  return fate.started && (fate.ending == Ending::ran || fate.ending == Ending::output_limit) &&
         !fate.unfinished();
}

/// Runs the clock to the job's last second. `fate` is the job as that state would leave it.
void go_to_end_of(State& state, const Job& fate) {
  apply(state, Wait{std::max(fate.ended.time - state.clock - Duration(1), Duration::zero())});
}

/// The last run, in that night, of the work that `job` does in the other. Jobs from `first_unshared` on may
/// have other numbers.
const Job* counterpart(const State& night, const Job& job, JobNumber first_unshared) {
  if (job.number < first_unshared) return &night.jobs[job.number];
  for (const JobNumber number : night.jobs.named(job.name)) {
    if (night.jobs[number].net == job.net && night.jobs[number].node == job.node) return &night.jobs[number];
  }
  return nullptr;
}

std::optional<Time> done_in(const State& night, const Job* job) {
  if (job == nullptr) return std::nullopt;
  return job->has_done_its_work() ? job->ended.time : work_done_at(night, *job);
}

void add_deadline(Harm& harm, const State& good, const Job& in_good, const State& bad, const Job* in_bad) {
  const std::optional<Time> deadline = (in_bad != nullptr ? *in_bad : in_good).deadline();
  if (!deadline) return;
  const DeadlineImpact impact{in_good, *deadline, done_in(good, &in_good), done_in(bad, in_bad)};
  if (impact.done_with.value_or(Time::max()) > impact.done_without.value_or(Time::max()))
    harm.deadlines.push_back(impact);
}

/// Both nights have run to their ends.
Harm harm_between(const State& good, const State& bad, JobNumber failed, JobNumber first_unshared) {
  Harm harm{bad.jobs[failed]};
  for (const Job& job : good.jobs.all()) {
    const Job* other = counterpart(bad, job, first_unshared);
    // A resubmission is the work of the job that it stands for.
    if (job.number >= first_unshared && other != nullptr && other->number < first_unshared) continue;
    add_deadline(harm, good, job, bad, other);
    if (other == nullptr) {
      harm.unsubmitted.push_back(job);
    } else if (other->waiting() && !job.waiting()) {
      harm.held.push_back(*other);
    } else if (other->state == JobState::flushed && job.state != JobState::flushed) {
      harm.flushed.push_back(*other);
    }
  }
  for (const Job& job : bad.jobs.all()) {
    const Job* other = counterpart(good, job, first_unshared);
    if (job.started && (other == nullptr || !other->started)) harm.recovery.push_back(job);
  }
  std::ranges::stable_sort(harm.deadlines, {}, &DeadlineImpact::deadline);
  return harm;
}

/// `at_end` is in the job's last second, and `future` is what becomes of that. `bad` gets the night of the
/// failure.
Harm harm_of_abend(const State& at_end, const State& future, JobNumber job, State& bad) {
  bad = at_end;
  const bool fails_anyway = future.jobs[job].outcome.abended();
  if (!fails_anyway) abend_at_end(bad, bad.jobs[job], trial_abend);
  bad = projected(std::move(bad));
  if (!fails_anyway) return harm_between(future, bad, job, at_end.jobs.next_number());
  State good = at_end;
  complete_at_end(good, good.jobs[job]);
  return harm_between(projected(std::move(good)), bad, job, at_end.jobs.next_number());
}

struct Resubmission {
  Remedy remedy;
  State night;  ///< Run to its end, in which the rerun completes.
};

/// None if there is no way to resubmit the job now.
std::optional<Resubmission> after_resubmission(State state, JobNumber number) {
  const Job job = state.jobs[number];
  const std::vector<Remedy> remedies = remedies_for_ended(state, projected(state), job);
  if (remedies.empty()) return std::nullopt;
  Behaviour completes{.outcome = Outcome()};
  if (job.ending == Ending::output_limit) completes.output.fill(0);
  const JobPattern pattern{job.net.empty() ? "*" : job.net.str(), job.name.str()};
  apply(state, ScriptLine{pattern, std::nullopt, completes});
  if (job.step_results)
    apply(state, ScriptLine{.pattern = pattern, .behaviour = {.outcome = Outcome()}, .step = {"*"}});
  const Overloaded as_action{[](const Resubmit& resubmit) { return Action(resubmit); },
                             [](const SetMain& main) { return Action(main); },
                             [](const auto& command) { return Action(Command(command)); }};
  for (const RemedyStep& step : remedies.front().steps) {
    for (std::int32_t i = 0; i < step.times; ++i) apply(state, std::visit(as_action, step.action));
  }
  return Resubmission{remedies.front(), projected(std::move(state))};
}

bool is_on_time(const State& night, const Job& job, JobNumber first_unshared) {
  return done_in(night, counterpart(night, job, first_unshared)).value_or(Time::max()) <= job.deadline();
}

/// `failed` is a state in which the job has ended, and `bad` is what becomes of that. A later resubmission is
/// taken to be no better than an earlier for the deadlines at risk.
void find_resubmissions(const State& failed, const State& bad, Impact& impact) {
  const JobNumber first_unshared = failed.jobs.next_number();
  std::vector<DeadlineImpact> at_risk;
  std::ranges::remove_copy_if(impact.harm.deadlines, std::back_inserter(at_risk),
                              &DeadlineImpact::is_met_with);
  const auto resubmitted_at = [&](Time time) {
    State state = failed;
    if (time > state.clock) apply(state, Wait{time - state.clock});
    return after_resubmission(std::move(state), impact.harm.job.number);
  };
  const auto meets = [&](const Resubmission& trial, const DeadlineImpact& one) {
    return done_in(trial.night, counterpart(trial.night, one.job, first_unshared)).value_or(Time::max()) <=
           one.deadline;
  };
  const auto is_in_time = [&](const std::optional<Resubmission>& trial) {
    return trial &&
           std::ranges::all_of(at_risk, [&](const DeadlineImpact& one) { return meets(*trial, one); });
  };
  const auto remedy_of = [&](const std::optional<Resubmission>& trial) -> std::optional<Remedy> {
    if (!trial) return std::nullopt;
    for (const Job& job : bad.jobs.all()) {
      const bool is_made_late = job.deadline() && is_on_time(bad, job, first_unshared) &&
                                !is_on_time(trial->night, job, first_unshared);
      if (is_made_late && std::ranges::count(impact.made_late, job.number, &Job::number) == 0)
        impact.made_late.push_back(job);
    }
    return trial->remedy;
  };
  const std::optional<Resubmission> at_once = resubmitted_at(failed.clock);
  impact.first_remedy = remedy_of(at_once);
  if (!at_once) return;
  const auto lost =
      std::ranges::stable_partition(at_risk, [&](const DeadlineImpact& one) { return meets(*at_once, one); });
  std::ranges::transform(lost, std::back_inserter(impact.lost_anyway), &DeadlineImpact::job);
  at_risk.erase(lost.begin(), lost.end());
  if (at_risk.empty()) return;
  Time good = failed.clock;
  for (Time late = at_risk.front().deadline + Duration(1); late - good > Duration(1);) {
    const Time middle = good + (late - good) / 2;
    (is_in_time(resubmitted_at(middle)) ? good : late) = middle;
  }
  (impact.lost_anyway.empty() ? impact.resubmit_by : impact.save_others_by) = good;
  impact.last_remedy = remedy_of(resubmitted_at(good));
}

/// Adds the jobs that wait for the failed job, or for one that it flushed, although something else holds them
/// too.
void add_held_twice(const State& bad, Impact& impact) {
  Harm& harm = impact.harm;
  const WaitGraph waits(bad);
  std::set<JobNumber> failed{harm.job.number};
  for (const Job& job : harm.flushed) failed.insert(job.number);
  std::vector<Edge> followers;
  std::vector<Vertex> frontier;
  for (const Job& job : bad.jobs.all()) {
    if (!job.waiting()) continue;
    ++impact.held_anyway;
    if (std::ranges::any_of(waits.own_causes(job.number),
                            [&](const Cause& cause) { return failed.contains(cause.predecessor); }))
      frontier.push_back(value_of(job.number));
    for (const Predecessor& predecessor : waits.predecessors(job.number)) {
      if (predecessor.status == PredecessorStatus::awaited)
        followers.emplace_back(value_of(predecessor.job), value_of(job.number));
    }
  }
  const Adjacency next(value_of(bad.jobs.next_number()), followers);
  std::set<JobNumber> listed;
  for (const Job& job : harm.held) listed.insert(job.number);
  for (std::set<Vertex> seen; !frontier.empty();) {
    const Vertex vertex = frontier.back();
    frontier.pop_back();
    if (!seen.insert(vertex).second) continue;
    std::ranges::copy(next[vertex], std::back_inserter(frontier));
    const Job& job = bad.jobs[JobNumber{vertex}];
    if (!listed.insert(job.number).second) continue;
    harm.held.push_back(job);
    if (const std::optional<Time> deadline = job.deadline()) harm.deadlines.push_back({job, *deadline});
  }
  impact.held_anyway -= harm.held.size();
  std::ranges::stable_sort(harm.deadlines, {}, &DeadlineImpact::deadline);
}

Impact impact_with(Harm harm, bool has_failed, const State& failed, const State& bad) {
  Impact impact{std::move(harm), has_failed};
  add_held_twice(bad, impact);
  find_resubmissions(failed, bad, impact);
  return impact;
}

bool needs_each_parent(const State& night, const Job& member) {
  const GroupRun& group = night.groups[member.group];
  const GroupJob& coded = group.coded().jobs[group.place_of(member.name)];
  return coded.flush_type == FlushType::any || coded.parents.size() == 1;
}

void add_recovery_members(const State& night, const Job& failed, std::vector<Job>& found,
                          std::set<JobNumber>& seen) {
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const auto& [job, rule] : dependents_of(night, found[next])) {
      const bool needs_failure = next == 0
                                     ? rule.action_on(normal_end) != DependencyAction::satisfy &&
                                           rule.action_on(end_of(night, failed)) == DependencyAction::satisfy
                                     : needs_each_parent(night, job);
      if (job.started && needs_failure && seen.insert(job.number).second) found.push_back(job);
    }
  }
}

/// The successors that only an abend releases, and the jobs that wait for those; as far as they run.
std::vector<Job> recovery_jobs_of(const State& night, const Job& failed) {
  std::map<std::pair<NetworkId, QualifiedName>, std::int32_t> predecessors;
  for (const Job& job : night.jobs.all()) {
    if (job.has_entry() && night.networks[job.entry].first_job == job.number)
      job.definition->net_card().for_each_successor([&](const QualifiedName& name) {
        ++predecessors[{name.net == job.net ? job.network : NetworkId::none, name}];
      });
  }
  const auto needs = [&](const Job& from, const Job& job) {
    const Policies policies = night.networks[job.entry].policies;
    const std::int32_t all = predecessors[{job.network, job.qualified_name()}] +
                             predecessors[{NetworkId::none, job.qualified_name()}];
    return from.number == failed.number
               ? policies.abnormal == Response::decrement && policies.normal != Response::decrement
               : job.definition->net_card().nhold >= all;
  };
  std::vector<Job> found{failed};
  std::set<JobNumber> seen{failed.number};
  if (failed.in_group()) add_recovery_members(night, failed, found, seen);
  for (std::size_t next = 0; next < found.size() && found[next].has_entry(); ++next) {
    const Job from = found[next];
    from.definition->net_card().for_each_successor([&](const QualifiedName& name) {
      const Job* job =
          counterpart(night, {.name = name.job, .net = name.net, .node = from.node}, JobNumber::none);
      if (job != nullptr && job->has_entry() && job->started.order > from.started.order &&
          needs(from, *job) && seen.insert(job->number).second)
        found.push_back(*job);
    });
  }
  return {found.begin() + 1, found.end()};
}

/// The night in which it did not fail is past recall, so the other night is that of a resubmission now.
Harm harm_of_past_failure(const State& present, const State& bad, const Job& job) {
  const auto good = after_resubmission(present, job.number);
  Harm harm = harm_between(good ? good->night : bad, bad, job.number, present.jobs.next_number());
  harm.flushed = with_flushed_followers(bad, bad.jobs[job.number]);
  std::erase_if(harm.flushed, [&](const Job& one) { return one.number == job.number; });
  harm.recovery = recovery_jobs_of(bad, bad.jobs[job.number]);
  // G5: no resubmission can save these.
  for (const Job& flushed : job.in_group() && !good ? harm.flushed : std::vector<Job>()) {
    if (const std::optional<Time> deadline = flushed.deadline())
      harm.deadlines.push_back({flushed, *deadline});
  }
  return harm;
}

bool can_harm(const State& state, const Job& job) {
  return job.needs_definition || job.in_group() || may_submit(state, job) ||
         (job.has_entry() &&
          (!job.definition->net_card().release.empty() || job.definition->net_card().netrel));
}

}  // namespace

std::size_t Harm::deadlines_lost() const {
  return static_cast<std::size_t>(std::ranges::count_if(
      deadlines, [](const DeadlineImpact& one) { return one.is_met_without() && !one.is_met_with(); }));
}

Impact impact_of(const State& present, const JobRef& ref) {
  const State future = projected(present);
  const Job job = find_job(present, ref) ? require_job(present, ref) : require_job(future, ref);
  const bool is_past = present.jobs.contains(job.number) && !job.unfinished();
  if (is_past && (job.state == JobState::abended || job.state == JobState::cancelled ||
                  (job.started && is_in_error(present, job))))
    return impact_with(harm_of_past_failure(present, future, job), true, present, future);
  if (const Job root = flush_trail(future, future.jobs[job.number]).back();
      is_past && root.number != job.number && root.state != JobState::completed)
    throw Refusal(
        fmt::format("{} was flushed, because {} has failed", job.name, root.name),
        fmt::format("ask about that failure:  djc impact {}", ref_text(shortest_ref(present, root))));
  if (is_past)
    throw Refusal(fmt::format("{} cannot fail any more: it is {}", job.name, job.state),
                  "ask before it ends; a scenario for --from must have no `run` at its end");
  const Job& fate = future.jobs[job.number];
  if (!runs_to_its_end(fate))
    throw Refusal(fmt::format("{} will not run to its end in this night, so it cannot abend there", job.name),
                  fmt::format("`djc why {}` gives the reason", ref_text(ref)));
  State state = present;
  go_to_end_of(state, fate);
  State bad;
  Harm harm = harm_of_abend(state, future, job.number, bad);
  if (!fate.outcome.abended()) abend_at_end(state, state.jobs[job.number], trial_abend);
  apply(state, Wait{fate.ended.time - state.clock});
  return impact_with(std::move(harm), false, state, bad);
}

std::vector<HarmTotals> rank_by_harm(const State& present, std::size_t threads,
                                     const std::function<void(std::size_t, std::size_t)>& progress) {
  const State future = projected(present);
  std::vector<HarmTotals> ranking;
  for (const Job& fate : future.jobs.all()) {
    if (runs_to_its_end(fate) && fate.ended.order > present.moments) ranking.push_back({fate});
  }
  std::ranges::sort(ranking, {}, [](const HarmTotals& one) { return one.job.ended.order; });
  // Each thread plays the night once, and turns aside at the end of each job that it takes.
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    State state = present.copy_for_thread();
    const State good = future.copy_for_thread();
    State bad;
    for (std::size_t index = next++; index < ranking.size(); index = next++) {
      HarmTotals& totals = ranking[index];
      if (!can_harm(state, totals.job)) continue;
      go_to_end_of(state, totals.job);
      const Harm harm = harm_of_abend(state, good, totals.job.number, bad);
      totals = {totals.job, harm.deadlines_lost(), harm.held.size() + harm.unsubmitted.size(),
                harm.flushed.size(), harm.recovery.size()};
    }
  };
  // What Processes and jobs submit comes from one reader, which is not for threads.
  const bool has_submissions =
      !future.processes.all().empty() ||
      std::ranges::any_of(future.jobs.all(), [&](const Job& job) { return may_submit(future, job); });
  std::vector<std::future<void>> shares(has_submissions ? 1 : threads);
  for (auto& share : shares) share = std::async(std::launch::async, work);
  for (auto& share : shares) {
    while (share.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready)
      progress(std::min(next.load(), ranking.size()), ranking.size());
    share.get();
  }
  std::ranges::stable_sort(ranking, std::greater(), [](const HarmTotals& one) {
    return std::pair(one.deadlines_lost, one.held + one.flushed);
  });
  return ranking;
}

}  // namespace djc
