#include "cli/wording/steps.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "scheduler/model/format.hpp"
#include "scheduler/state/lookup.hpp"
#include "scheduler/state/step_results.hpp"

namespace djc {

std::vector<StepReport> report_steps(const State& state, const Job& job) {
  const EffectiveJob& effective = job.definition->effective();
  const StepResults results = step_results_of(state, job);
  std::vector<StepReport> reports;
  reports.reserve(results.size());
  for (const StepIndex index : step_indexes(results.size()))
    reports.push_back({effective.label_of(index), effective.steps[index].program, results[index],
                       job.started.time + results[index].start, job.started.time + results[index].end});
  return reports;
}

bool steps_are_news(const Job& job) {
  if (!job.step_results || job.step_results->size() < 2) return false;
  const auto is_own = [](const StepResult& step) { return step.is_own_outcome && step.outcome != Outcome(); };
  const auto is_as_usual = [](const StepResult& result, const Step& step) {
    return result.was_started() == step.is_usual;
  };
  return std::ranges::any_of(*job.step_results, is_own) ||
         (!job.outcome.abended() &&
          !std::ranges::equal(*job.step_results, job.definition->effective().steps, is_as_usual));
}

std::string step_result_text(const JobDescriber& describer, const StepReport& step) {
  const bool ahead = step.ended > describer.present().clock;
  const Outcome& outcome = step.result.outcome;
  if (!step.result.was_started()) return ahead ? "will be bypassed" : "bypassed";
  if (step.result.fate == StepFate::ran)
    return fmt::format("{} with rc {} at {}", ahead ? "will end" : "ended", outcome.rc,
                       describer.when(step.ended));
  if (!outcome.abended())
    return fmt::format("{} stopped at {}", ahead ? "will be" : "was", describer.when(step.ended));
  return fmt::format("{} {} at {}", ahead ? "will abend" : "abended", outcome.abend,
                     describer.when(step.ended));
}

std::optional<std::string> current_step(const State& state, const Job& job) {
  // Without a line about its steps, djc does not know how a job's time is shared among them.
  const bool is_known = job.state == JobState::running && job.step_results && job.step_results->size() > 1 &&
                        state.script.reaches_steps();
  const std::optional<StepIndex> step =
      is_known ? step_at(*job.step_results, state.clock - job.started.time) : abended_step(job);
  return step ? std::optional(job.definition->effective().label_of(*step)) : std::nullopt;
}

std::string awaited_job_text(const JobDescriber& describer, const AwaitedJob& awaited) {
  const State& future = describer.future();
  const Job first = require_job(future, awaited.first_submitter);
  const std::string text =
      fmt::format("is submitted by step {} of {}", awaited.submitter->effective().label_of(awaited.step),
                  awaited.submitter->name);
  if (first.definition != awaited.submitter)
    return fmt::format("{}; that chain of submissions begins with {}, which {}", text, first.name,
                       describer.fate(first));
  const StepResults results = step_results_of(future, first);
  const bool is_bypassed = !results.empty() && !results[awaited.step].was_started();
  return fmt::format("{}, which {}{}", text, describer.fate(first),
                     is_bypassed ? " without running that step" : "");
}

}  // namespace djc
