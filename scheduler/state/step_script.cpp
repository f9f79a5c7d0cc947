#include "scheduler/state/step_script.hpp"

#include <algorithm>

namespace djc {
namespace {

constexpr Outcome cobol_abend{.abend = Name("U4095")};

std::vector<ScriptedStep> unscripted_steps(const EffectiveJob& job) {
  std::vector<ScriptedStep> steps(job.steps.size());
  for (const StepIndex index : step_indexes(steps.size())) {
    if (job.steps[index].program == cobol_abend_program) steps[index].of_program.outcome = cobol_abend;
  }
  return steps;
}

}  // namespace

StepScript::StepScript(const Script& script, const JobDefinition& job, StepIndex first,
                       const std::function<int()>& attempt)
    : steps(unscripted_steps(job.effective())) {
  const EffectiveJob& effective = job.effective();
  const auto apply = [&](const ScriptLine& line, Behaviour ScriptedStep::*part) {
    for (const StepIndex index : step_indexes(steps.size())) {
      if (!line.matches_step(effective, index)) continue;
      (steps[index].*part).override_with(line.behaviour);
      if (!line.submits.empty()) steps[index].submitting_line = &line - script.lines().data();
      if (index == first && line.program.empty() && line.behaviour.outcome) takes_outcome_of_job = false;
    }
  };

  script.for_each_line(job.qualified_name(), attempt, [&](const ScriptLine& line) {
    if (!line.program.empty()) apply(line, &ScriptedStep::of_program);
  });
  for (ScriptedStep& step : steps) step.behaviour = step.of_program;
  script.for_each_line(job.qualified_name(), attempt, [&](const ScriptLine& line) {
    if (!line.program.empty()) return;
    if (!line.is_about_whole_job()) return apply(line, &ScriptedStep::behaviour);
    takes_outcome_of_job = takes_outcome_of_job || line.behaviour.outcome;
    if (line.submits.empty()) return;
    // The JCL may show when the job submits, although not what.
    (effective.submissions.empty() ? submitting_line_at_end
                                   : steps[effective.submissions.back().step].submitting_line) =
        &line - script.lines().data();
  });
}

std::vector<Submission> submissions_of(const Script& script, const JobDefinition& job) {
  const EffectiveJob& effective = job.effective();
  if (!job.fault.empty() || (effective.submissions.empty() && !script.has_submissions()) || !job.executes())
    return {};
  std::vector<Submission> all;
  const StepScript scripted(script, job, effective.restart.step, [] { return 1; });
  const auto last_usual =
      std::ranges::find(effective.steps.rbegin(), effective.steps.rend(), true, &Step::is_usual);
  for (const StepIndex index : step_indexes(scripted.steps.size())) {
    std::optional<std::uint32_t> line = scripted.steps[index].submitting_line;
    if (!line && index + 1 == effective.steps.rend() - last_usual) line = scripted.submitting_line_at_end;
    const auto own = std::ranges::find(effective.submissions, index, &Submission::step);
    if (line) {
      all.push_back({index, script.lines()[*line].submits});
    } else if (own != effective.submissions.end()) {
      all.push_back(*own);
    }
  }
  return all;
}

}  // namespace djc
