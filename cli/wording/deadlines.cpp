#include "cli/wording/deadlines.hpp"

#include <optional>

#include "scheduler/model/format.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

std::string deadline_text(const JobDescriber& describer, const DeadlineReport& report) {
  const std::string due = fmt::format("due at {}: ", describer.when(report.deadline));
  const std::optional<Duration> margin = report.margin();
  if (margin >= Duration::zero()) {
    return fmt::format("{}{}, with {} to spare", due,
                       report.verdict == Punctuality::met ? "met" : "will be met", duration_text(*margin));
  }
  const std::string never = report.job.number == JobNumber::none ? "is never submitted" : "never completes";
  return fmt::format("{}{}{}", due, report.verdict == Punctuality::missed ? "missed" : "will be missed",
                     margin ? " by " + duration_text(-*margin) : "; unless someone acts, the job " + never);
}

}  // namespace djc
