#include "cli/text/deadlines.hpp"

#include "cli/text/job_columns.hpp"
#include "cli/text/section.hpp"
#include "cli/wording/deadlines.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

void print_deadlines(Output& out, const JobDescriber& describer, const std::vector<DeadlineReport>& reports) {
  Section section(out, "Deadlines");
  for (const DeadlineReport& report : reports) {
    put_job_columns(section.item(), report.job)
        .line(deadline_text(describer, report),
              report.margin() >= Duration::zero() ? Style::good : Style::bad);
  }
}

}  // namespace djc
