#include "scheduler/analysis/why.hpp"

#include <algorithm>
#include <map>
#include <queue>
#include <set>

#include "scheduler/engine/engine.hpp"
#include "scheduler/model/spelling.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

/// More than anyone acts on at once; removing these brings the next ones into view.
constexpr std::size_t max_roots = 20;

WaitingJob waiting_job_of(const State& future, const Job& job, std::span<const Predecessor> predecessors) {
  WaitingJob waiting{.job = require_job(future, job.number)};
  if (job.unfinished() && job.has_entry()) waiting.policies = future.networks[job.entry].policies;
  for (const Predecessor& predecessor : predecessors) {
    waiting.predecessors.push_back({require_job(future, predecessor.job), predecessor.status});
  }
  return waiting;
}

void add_hints(const State& state, RootCause& root) {
  const Job& job = root.waiting.job;
  for (const SavedCompletion& saved : state.networks.saved) {
    if (saved.successor.net == job.net && one_edit_apart(saved.successor.job.str(), job.name.str())) {
      root.near_misses.push_back({state.jobs[saved.from].name, saved.successor.job});
    }
  }
  for (const Job& earlier : jobs_named(state, job.name)) {
    if (earlier.net != job.net || !earlier.in_network() || earlier.network == job.network) continue;
    if (earlier.state != JobState::completed) root.earlier_run = earlier;
    break;
  }
}

RootCause root_at(const State& state, const WaitGraph& waits, JobNumber job,
                  const std::map<JobNumber, JobNumber>& awaited_by) {
  RootCause root{.waiting = waiting_job_of(state, state.jobs[job], waits.predecessors(job))};
  for (JobNumber step = job; step != JobNumber::none; step = awaited_by.at(step)) {
    root.path.push_back(state.jobs[step]);
  }
  std::ranges::reverse(root.path);
  for (const Cause& cause : waits.own_causes(job)) {
    root.diagnoses.push_back({cause, remedies_for(state, cause)});
    if (cause.kind == CauseKind::missing_job || cause.kind == CauseKind::count_too_high)
      add_hints(state, root);
  }
  return root;
}

/// The remedies are found where the night has come to a stop. By then, a recovery job that runs now has
/// ended.
void add_present_cautions(const State& present, const State& future, Diagnosis& diagnosis) {
  if (diagnosis.cause.kind != CauseKind::abend || diagnosis.remedies.front().aim != Aim::go_on) return;
  const std::optional<Job> failed = find_job(present, diagnosis.cause.predecessor);
  if (!failed) return;
  std::vector<Caution>& cautions = diagnosis.remedies.front().cautions;
  const auto is_flush = [](const Caution& caution) { return caution.kind == Caution::Kind::is_flushed; };
  for (const Remedy& now : remedies_for_ended(present, future, *failed)) {
    std::erase_if(cautions, is_flush);
    std::ranges::copy_if(now.cautions, std::back_inserter(cautions), is_flush);
  }
}

void add_held_processes(const State& future, JobNumber job, Explanation& answer) {
  const auto& awaited = future.processes.awaited;
  for (auto one = awaited.lower_bound({job, ProcessNumber::none}); one != awaited.end() && one->first == job;
       ++one) {
    if (const Process& process = future.processes[one->second]; process.state() == ProcessState::held)
      answer.held_processes.push_back(process);
  }
}

void explain_stuck(const State& future, Explanation& answer) {
  const WaitGraph waits(future);
  const JobNumber asked = answer.job.number;
  answer.waiting = waiting_job_of(future, answer.job, waits.predecessors(asked));

  std::map<JobNumber, JobNumber> awaited_by{{asked, JobNumber::none}};
  std::queue<JobNumber> frontier;
  for (frontier.push(asked); !frontier.empty(); frontier.pop()) {
    const JobNumber job = frontier.front();
    add_held_processes(future, job, answer);
    if (!waits.own_causes(job).empty()) {
      if (answer.roots.size() < max_roots) {
        answer.roots.push_back(root_at(future, waits, job, awaited_by));
      } else {
        ++answer.roots_left_out;
      }
    }
    for (const Predecessor& predecessor : waits.predecessors(job)) {
      if (predecessor.status == PredecessorStatus::awaited &&
          awaited_by.emplace(predecessor.job, job).second) {
        frontier.push(predecessor.job);
      }
    }
  }
}

/// Of the predecessors that start before the job does, the one that ends last.
const Job* last_awaited(const State& future, const Predecessors& predecessors, const Job& job) {
  const Job* last = nullptr;
  for (const Predecessor& predecessor : predecessors.of(job.number)) {
    if (predecessor.status != PredecessorStatus::awaited) continue;
    const Job& other = future.jobs[predecessor.job];
    const bool has_let_it_go =
        other.completion_given || (other.in_group() && other.ended && other.ended.order < job.started.order);
    if (!has_let_it_go || other.started.order >= job.started.order) continue;
    if (last == nullptr || other.ended.order > last->ended.order) last = &other;
  }
  return last;
}

bool fills(const State& state, const Job& running, const Job& job, const Obstacle& obstacle) {
  if (!running.needs_initiator() || (!obstacle.main.empty() && running.system != obstacle.main)) return false;
  if (obstacle.kind == ObstacleKind::class_limit) {
    return running.job_class == (obstacle.limit.other.empty() ? job.job_class : obstacle.limit.other);
  }
  return state.site.job_class(running.job_class).group == state.site.job_class(job.job_class).group;
}

std::vector<Job> holders_of(const State& state, const Job& job, DataSetKey data_set) {
  std::vector<Job> holders;
  for (const JobNumber number : state.agenda.running()) {
    const Job& other = state.jobs[number];
    if (other.has_locks && other.node == job.node &&
        std::ranges::binary_search(other.definition->effective().locks, data_set, {}, &DataLock::key))
      holders.push_back(other);
  }
  return holders;
}

void explain_ready(const State& present, Explanation& answer) {
  const State selected = after_selection(present);
  const Job& job = selected.jobs[answer.job.number];
  if (job.state != JobState::ready) return;
  answer.obstacles = report_obstacles(selected, job);
  answer.remedies = remedies_for_ready(selected, job);
}

void add_coming_jobs(const State& present, Explanation& answer) {
  answer.coming_jobs = jobs_to_come(present);
  if (answer.coming_jobs.empty()) return;
  const Predecessors predecessors(present);
  std::set<QualifiedName> waiting;
  for (std::vector<JobNumber> frontier{answer.job.number}; !frontier.empty();) {
    const Job& job = present.jobs[frontier.back()];
    frontier.pop_back();
    if (!job.holds.has(Hold::nhold) || !waiting.insert(job.qualified_name()).second) continue;
    for (const Predecessor& predecessor : predecessors.of(job.number)) {
      if (predecessor.status == PredecessorStatus::awaited) frontier.push_back(predecessor.job);
    }
  }
  std::erase_if(answer.coming_jobs, [&](const ComingJob& coming) {
    bool releases = false;
    if (coming.job.in_network() && coming.job.node == answer.job.node) {
      coming.job.definition->net_card().for_each_successor(
          [&](const QualifiedName& name) { releases = releases || waiting.contains(name); });
    }
    return !releases;
  });
}

void explain_wait(const State& present, const State& future, Explanation& answer) {
  const Predecessors predecessors(present);
  answer.waiting = waiting_job_of(future, answer.job, predecessors.of(answer.job.number));
  const Job& job = answer.waiting.job;
  if (!answer.will_start()) return;
  if (answer.job.state == JobState::ready) explain_ready(present, answer);
  for (const Job* step = last_awaited(future, predecessors, job); step != nullptr;
       step = last_awaited(future, predecessors, *step)) {
    answer.critical_path.push_back(*step);
  }
}

}  // namespace

std::vector<ObstacleReport> report_obstacles(const State& state, const Job& job) {
  std::vector<ObstacleReport> reports;
  for (const Obstacle& obstacle : obstacles_to(state, job)) {
    ObstacleReport& report = reports.emplace_back(ObstacleReport{obstacle, {}});
    if (obstacle.kind == ObstacleKind::data_set) report.holders = holders_of(state, job, obstacle.lock.key);
    if (obstacle.kind != ObstacleKind::no_initiator && obstacle.kind != ObstacleKind::class_limit) continue;
    for (const JobNumber running : state.agenda.running()) {
      if (fills(state, state.jobs[running], job, obstacle)) report.holders.push_back(state.jobs[running]);
    }
  }
  return reports;
}

Explanation explain(const State& present, const State& future, const JobRef& ref) {
  Explanation answer{.job = require_job(present, ref)};
  const Job fate = require_job(future, answer.job.number);
  answer.waiting.job = fate;
  if (fate.waiting()) {
    explain_stuck(future, answer);
    for (RootCause& root : answer.roots) {
      for (Diagnosis& diagnosis : root.diagnoses) add_present_cautions(present, future, diagnosis);
    }
  } else if (answer.job.waiting()) {
    explain_wait(present, future, answer);
  }
  if (fate.state == JobState::running) add_held_processes(future, fate.number, answer);
  if (answer.job.holds.has(Hold::nhold)) add_coming_jobs(present, answer);
  if (fate.state == JobState::flushed) answer.trail = flush_trail(future, fate);
  if (!answer.job.unfinished()) {
    answer.rerun = later_submission(present, answer.job);
    answer.remedies = remedies_for_ended(present, future, answer.job);
  }
  return answer;
}

}  // namespace djc
