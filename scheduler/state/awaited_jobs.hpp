#pragma once

#include <vector>

#include "scheduler/model/job.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// P8: for how long the night has waited for a job that `submitter` submits now.
std::chrono::duration<std::int32_t> time_awaited(const State& state, const Job& submitter,
                                                 const JobDefinition& job);

/// A job that has not been read, but that another job submits, or would have.
struct AwaitedJob {
  Job job;  ///< As it would be if it were read now, but with no number.
  SharedDefinition submitter;
  StepIndex step = 0;
  JobNumber first_submitter{};  ///< The job of the state at the start of that chain.
  bool is_usual = false;        ///< It is submitted when every code is 0.
};

/// One for each name, in the order of their submitters.
std::vector<AwaitedJob> awaited_jobs(const State& state);

/// Whether the job's JCL or a line of the script may have it submit JCL.
inline bool may_submit(const State& state, const Job& job) {
  return job.has_step_effects || state.script.has_submissions();
}

}  // namespace djc
