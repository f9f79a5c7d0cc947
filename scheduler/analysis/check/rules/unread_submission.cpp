#include <fmt/format.h>

#include "scheduler/analysis/check/check_context.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

// P8
void check_unread_submission(CheckContext& check) {
  for (const auto& [job, step, cause, has_data_set] : check.design.unread_submissions) {
    const JobDefinition& coded = check.design[job];
    check.report(
        job, check.step_anchor(job, coded.effective().steps[step].place, step),
        fmt::format("step {} of {} submits JCL, but {}", coded.effective().label_of(step), coded.name, cause),
        fmt::format(
            "{}add the line  job {} submits PATH  to a scenario, or to a file that the project includes",
            has_data_set ? "correct the name, or say where the data set is with --library; or " : "",
            coded.name));
  }
}

}  // namespace djc
