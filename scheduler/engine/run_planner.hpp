#pragma once

#include <optional>
#include <vector>

#include "scheduler/model/job.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// What the script has a job and its steps do (P4 and P7). It gives the job its step results.
RunPlan plan_run(State& state, Job& job);

// These change how a running job is to end, whatever the script says of it or of its steps. The steps that
// are left take no time.

/// For `end`: the step that runs now has the outcome, and the later ones do what their programs do.
void end_now(State& state, Job& job, Outcome outcome);
/// The step that runs in the job's last second abends.
void abend_at_end(State& state, Job& job, Name code);
/// No step fails, and the job writes no more than it may.
void complete_at_end(State& state, Job& job);

/// P8: sets when the plan next submits JCL.
void schedule_submission(const Job& job, Time started, RunPlan& plan);

/// For a step that submits; see submits_in_step().
const std::vector<JclSource>& sources_of(const State& state, const Job& job, StepIndex step);

}  // namespace djc
