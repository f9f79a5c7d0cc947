#include <fmt/format.h>

#include "scheduler/analysis/check/check_context.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/state/step_script.hpp"

namespace djc {

// P4: DJC ignores return codes, so shops add a step that abends on a bad one.
void check_abend_program(CheckContext& check) {
  for (Vertex job = 0; job < check.design.size(); ++job) {
    if (!check.design.info(job).ends_with_guard) continue;
    const JobDefinition& coded = check.design[job];
    const Step& step = coded.effective().steps.back();
    if (!is_named_like_abend(step.program) ||
        StepScript(check.script, coded, 0, [] { return 1; }).steps.back().behaviour.outcome)
      continue;
    check.report(
        job, check.step_anchor(job, step.place, coded.effective().steps.size() - 1),
        fmt::format("{} is named as if it abends, but djc takes it to end with code 0", step.program),
        fmt::format("if it abends, add the line  program {} abends U4095  to a scenario, or to a file that "
                    "the project includes",
                    step.program));
  }
}

}  // namespace djc
