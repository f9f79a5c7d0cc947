#pragma once

#include <optional>
#include <vector>

#include "scheduler/analysis/coming_jobs.hpp"
#include "scheduler/analysis/remedy.hpp"
#include "scheduler/state/placement.hpp"

namespace djc {

struct PredecessorReport {
  Job job;
  PredecessorStatus status;
};

/// A waiting job and its predecessors.
struct WaitingJob {
  Job job{};
  Policies policies{};
  std::vector<PredecessorReport> predecessors{};
};

struct Diagnosis {
  Cause cause;
  std::vector<Remedy> remedies;
};

struct NearMiss {
  Name from;
  Name successor;
};

/// A job at which the chain of waiting ends.
struct RootCause {
  WaitingJob waiting{};
  std::vector<Job> path{};  ///< From the job asked about to this one; each waits for the next.
  std::vector<Diagnosis> diagnoses{};
  /// For a count that nothing accounts for: successors in its network that were never submitted and are
  /// spelt nearly like it, and its own failed run in an earlier network.
  std::vector<NearMiss> near_misses{};
  std::optional<Job> earlier_run{};
};

struct ObstacleReport {
  Obstacle obstacle;
  std::vector<Job>
      holders;  ///< The running jobs that fill the initiators or the limit, or have the data set.
};

/// What keeps a ready job from starting in this state.
std::vector<ObstacleReport> report_obstacles(const State& state, const Job& job);

/// The answer to `why`. Apart from `job`, all jobs are as `run` would leave them, so a Moment later than
/// State::moments is a forecast.
struct Explanation {
  Job job{};
  WaitingJob waiting{};  ///< Empty of predecessors unless the job waits for its count.
  /// If it will stay held: the root causes, nearest first.
  std::vector<RootCause> roots{};
  std::size_t roots_left_out = 0;
  /// If it will start: the jobs that it waits for longest, each waiting for the next.
  std::vector<Job> critical_path{};
  /// If it is ready and must wait: what is in its way once the others that can start have started.
  std::vector<ObstacleReport> obstacles{};
  /// Jobs that it waits for, at any remove, and that Processes have yet to submit.
  std::vector<ComingJob> coming_jobs{};
  /// Processes that will stay held, and keep it or such a job running.
  std::vector<Process> held_processes{};
  /// If it is or will be flushed: see flush_trail().
  std::vector<Job> trail{};
  std::optional<Job> rerun{};      ///< A later submission of a job that has ended.
  std::vector<Remedy> remedies{};  ///< For a job that has ended, or has obstacles.

  [[nodiscard]] bool will_start() const { return waiting.job.starts > job.starts; }
};

/// `future` is `present` run to its end.
Explanation explain(const State& present, const State& future, const JobRef& ref);

}  // namespace djc
