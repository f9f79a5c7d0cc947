#include "cli/wording/steps.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "cli/wording/phrases.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/state/lookup.hpp"
#include "scheduler/state/step_results.hpp"

namespace djc {

std::vector<StepReport> report_steps(const JobDescriber& describer, const Job& job) {
  const EffectiveJob& effective = job.definition->effective();
  const StepResults results = step_results_of(describer.future(), job);
  std::vector<StepReport> reports;
  for (const StepIndex index : step_indexes(results.size())) {
    const StepResult& result = results[index];
    const Time end = job.started.time + result.end;
    if (job.is_followed() && !result.is_logged && end <= describer.present().clock) continue;
    // A message with no time of its own has got that of a later step's end.
    const bool has_time =
        !result.is_logged ||
        std::ranges::none_of(std::span(results).subspan(index + 1U), [&](const StepResult& later) {
          return later.is_logged && later.was_started() && later.end == result.end;
        });
    reports.push_back({effective.label_of(index), effective.steps[index].program, result,
                       result.is_logged ? std::nullopt : std::optional(job.started.time + result.start),
                       has_time ? std::optional(end) : std::nullopt});
  }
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
  const std::string when = step.ended ? " at " + describer.when(*step.ended) : "";
  if (step.result.fate == StepFate::ran)
    return fmt::format("{} with rc {}{}", ahead ? "will end" : "ended", outcome.rc, when);
  if (!outcome.abended()) return fmt::format("{} stopped{}", ahead ? "will be" : "was", when);
  return fmt::format("{}{}", abend_text(outcome.abend, ahead), when);
}

std::optional<std::string> current_step(const State& state, const Job& job) {
  // Without a line about its steps, djc does not know how a job's time is shared among them.
  const bool is_known = job.state == JobState::running && job.step_results && job.step_results->size() > 1 &&
                        state.script.reaches_steps();
  std::optional<StepIndex> step =
      is_known ? step_at(*job.step_results, state.clock - job.started.time) : abended_step(job);
  if (job.state == JobState::running && job.is_followed())
    step = job.step_results && count_past_steps(*job.step_results) > 0 ? step_after_logged(*job.step_results)
                                                                       : std::nullopt;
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
