#include <fmt/format.h>

#include "scheduler/analysis/check/check_context.hpp"
#include "scheduler/analysis/step_conditions.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/state/step_script.hpp"

namespace djc {

// P4: COND says when to bypass a step, and is often coded the wrong way round.
void check_always_abends(CheckContext& check) {
  for (Vertex job = 0; job < check.design.size(); ++job) {
    if (!check.design.info(job).ends_with_guard) continue;
    const JobDefinition& coded = check.design[job];
    const EffectiveJob& effective = coded.effective();
    const auto last = static_cast<StepIndex>(effective.steps.size() - 1);
    const Step& step = effective.steps[last];
    if (!step.is_usual || (step.program != cobol_abend_program && !check.script.reaches_steps())) continue;
    if (!StepScript(check.script, coded, 0, [] { return 1; })
             .steps.back()
             .of_program.outcome.value_or(Outcome())
             .abended())
      continue;
    check.report(
        job, check.step_anchor(job, step.place, last),
        fmt::format("step {} abends even when every return code is 0", effective.label_of(last)),
        fmt::format("correct {}; a COND says when the step is bypassed", conditions_text(effective, last)));
  }
}

}  // namespace djc
