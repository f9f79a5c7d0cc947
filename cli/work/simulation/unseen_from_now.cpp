#include "cli/work/simulation/unseen_from_now.hpp"

#include <algorithm>

#include "cli/work/simulation/member_reader.hpp"
#include "cli/work/simulation/omission_sinks.hpp"
#include "scheduler/engine/engine.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/state/awaited_jobs.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

bool has_submissions_to_come(const State& state) {
  const auto submits = [&](const Job& job) {
    if (job.unfinished() && may_submit(state, job)) return true;
    return job.needs_definition && job.unfinished() &&
           std::ranges::count(job.definition->controls, Verb::transfer, &ControlStatement::verb) > 0;
  };
  return !state.processes.all().empty() || std::ranges::any_of(state.jobs.all(), submits);
}

}  // namespace

Omissions unseen_from_now(const State& state, OmissionCollector collector, const Encoding& encoding) {
  Omissions omissions;
  if (has_submissions_to_come(state)) {
    // Processes and jobs have jobs still to read, which a `job` line may be for.
    State future = state;
    MemberReader members(state, encoding, &collector);
    future.members = &members;
    OmissionEventSink events(collector, future);

    try {
      run_to_end(future, events);
    } catch (const Refusal&) {
      // They would go on without end; what has been seen by now will do.
    }
    omissions = collector.omissions(future);
  } else {
    omissions = collector.omissions(state);
  }
  merge(omissions, unknown_ends_of_real_jobs(state));
  if (state.has_chance() &&
      std::ranges::any_of(state.jobs.all(), [](const Job& job) { return job.deadline().has_value(); }))
    merge(omissions, {{.kind = OmissionKind::odds,
                       .message = "each job takes its most likely time, and no job fails by chance"}});
  return omissions;
}

}  // namespace djc
