#include "cli/text/unsubmitted.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include <fmt/format.h>

#include "cli/text/section.hpp"
#include "cli/wording/steps.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/state/awaited_jobs.hpp"

namespace djc {

void print_unsubmitted_jobs(Output& out, const JobDescriber& describer, std::string_view heading) {
  Section section(out, heading);
  const std::vector<AwaitedJob> all = awaited_jobs(describer.future());
  // One step often submits a whole network.
  for (auto first = all.begin(); first != all.end();) {
    const auto end = std::find_if(first, all.end(), [&](const AwaitedJob& other) {
      return other.submitter != first->submitter || other.step != first->step;
    });
    std::vector<Name> names;
    std::transform(first, end, std::back_inserter(names), [](const AwaitedJob& one) { return one.job.name; });
    if (first->is_usual)
      section.item()
          .put(some_of(names), Style::strong)
          .line(
              fmt::format(": {} {}", names.size() == 1 ? "it" : "each", awaited_job_text(describer, *first)));
    first = end;
  }
}

}  // namespace djc
