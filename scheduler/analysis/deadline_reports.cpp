#include "scheduler/analysis/deadline_reports.hpp"

#include <algorithm>

#include "scheduler/engine/engine.hpp"
#include "scheduler/state/awaited_jobs.hpp"
#include "scheduler/state/lateness.hpp"

namespace djc {

std::vector<DeadlineReport> report_deadlines(const State& present, const State& future, Name net,
                                             Time since) {
  std::vector<DeadlineReport> reports;
  const auto add = [&](const Job& job) {
    const std::optional<Time> deadline = job.deadline();
    if (!deadline || (!job.unfinished() && *deadline <= since) || (!net.empty() && job.net != net)) return;
    DeadlineReport& report = reports.emplace_back(DeadlineReport{.job = job, .deadline = *deadline});
    if (job.number != JobNumber::none) report.done = work_done_at(future, job);
    if (report.done && *report.done <= *deadline) {
      report.verdict = work_done_at(present, job) ? Punctuality::met : Punctuality::will_meet;
    } else {
      report.verdict = present.clock > *deadline ? Punctuality::missed : Punctuality::will_miss;
    }
  };
  for (const Job& job : present.jobs.all()) add(job);
  for (const Job& job : future.jobs.all().subspan(present.jobs.all().size())) add(job);
  // P8
  for (const AwaitedJob& awaited : awaited_jobs(future)) {
    if (awaited.is_usual) add(awaited.job);
  }
  std::ranges::stable_sort(reports, {}, &DeadlineReport::deadline);
  return reports;
}

std::vector<DeadlineReport> report_all_deadlines(const State& state, Name net) {
  const auto is_open_question = [&](const Job& job) {
    return job.unfinished() && (job.deadline() || may_submit(state, job));
  };
  if (std::ranges::none_of(state.jobs.all(), is_open_question))
    return report_deadlines(state, state, net, Time::min());
  return report_deadlines(state, projected(state), net, Time::min());
}

}  // namespace djc
