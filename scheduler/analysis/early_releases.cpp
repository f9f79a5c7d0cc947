#include "scheduler/analysis/early_releases.hpp"

#include <algorithm>

#include "scheduler/model/step_run.hpp"
#include "scheduler/state/step_script.hpp"

namespace djc {

SubmissionLink SubmissionLink::between(Vertex from, Vertex to, const EffectiveJob& submitter,
                                       StepIndex step) {
  const bool on_abend = can_run_after_abend(submitter, step);
  const bool is_early = std::ranges::any_of(step_indexes(submitter.steps.size()), [&](StepIndex other) {
    return other > step && !exclude_each_other(submitter, step, other);
  });
  return {from, to, step, submitter.steps[step].is_usual || !on_abend, on_abend, is_early};
}

std::optional<Signalling> Signalling::of(const Script& script, const JobDefinition& job) {
  if (!job.net) return std::nullopt;
  std::optional<Signalling> found;
  const auto add = [&](const std::optional<ScriptedSignal>& signal, std::size_t done) {
    if (!signal) return;
    Signalling& all = found ? *found : found.emplace();
    (signal->completion == Completion::normal ? all.normal : all.abnormal) = true;
    all.steps_done = std::min(all.steps_done, static_cast<StepIndex>(done));
  };
  add(script.behaviour_of(job.qualified_name(), [] { return 1; }).signal, 0);
  if (!script.reaches_steps()) return found;
  const StepScript scripted(script, job, 0, [] { return 1; });
  for (std::size_t index = 0; index < scripted.steps.size(); ++index) {
    const std::optional<ScriptedSignal>& signal = scripted.steps[index].behaviour.signal;
    add(signal, signal && signal->after ? index : index + 1);
    if (found && signal && can_run_after_abend(job.effective(), static_cast<StepIndex>(index)))
      found->on_abend = true;
  }
  return found;
}

}  // namespace djc
