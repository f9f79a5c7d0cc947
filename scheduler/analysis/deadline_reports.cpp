#include "scheduler/analysis/deadline_reports.hpp"

#include <algorithm>

#include "scheduler/engine/engine.hpp"
#include "scheduler/state/lateness.hpp"

namespace djc {

std::vector<DeadlineReport> report_deadlines(const State& present, const State& future, Name net,
                                             Time since) {
  std::vector<DeadlineReport> reports;
  for (const Job& job : present.jobs.all()) {
    const std::optional<Time> deadline = job.deadline();
    if (!deadline || (!job.unfinished() && *deadline <= since) || (!net.empty() && job.net != net)) continue;
    DeadlineReport& report = reports.emplace_back(DeadlineReport{.job = job.number, .deadline = *deadline});
    report.done = work_done_at(future, job);
    if (report.done && *report.done <= *deadline) {
      report.verdict = work_done_at(present, job) ? Punctuality::met : Punctuality::will_meet;
    } else {
      report.verdict = present.clock > *deadline ? Punctuality::missed : Punctuality::will_miss;
    }
  }
  std::ranges::stable_sort(reports, {}, &DeadlineReport::deadline);
  return reports;
}

std::vector<DeadlineReport> report_all_deadlines(const State& state, Name net) {
  const auto is_open_question = [](const Job& job) { return job.unfinished() && job.deadline(); };
  if (std::ranges::none_of(state.jobs.all(), is_open_question))
    return report_deadlines(state, state, net, Time::min());
  return report_deadlines(state, projected(state), net, Time::min());
}

}  // namespace djc
