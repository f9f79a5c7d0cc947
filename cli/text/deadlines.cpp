#include "cli/text/deadlines.hpp"

#include "cli/text/section.hpp"
#include "cli/text/summary.hpp"

namespace djc {

std::string deadline_text(const JobDescriber& describer, const DeadlineReport& report) {
  const std::string due = fmt::format("due at {}: ", describer.when(report.deadline));
  const std::optional<Duration> margin = report.margin();
  if (margin >= Duration::zero()) {
    return fmt::format("{}{}, with {} to spare", due,
                       report.verdict == Punctuality::met ? "met" : "will be met", duration_text(*margin));
  }
  return fmt::format("{}{}{}", due, report.verdict == Punctuality::missed ? "missed" : "will be missed",
                     margin ? " by " + duration_text(-*margin) : "; as things stand, it never completes");
}

void print_deadlines(Output& out, const JobDescriber& describer, const State& present,
                     const std::vector<DeadlineReport>& reports) {
  Section section(out, "Deadlines");
  for (const DeadlineReport& report : reports) {
    put_job_columns(section.item(), present.jobs[report.job])
        .line(deadline_text(describer, report),
              report.margin() >= Duration::zero() ? Style::good : Style::bad);
  }
}

}  // namespace djc
