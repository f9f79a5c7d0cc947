#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/model/behaviour.hpp"
#include "scheduler/model/job.hpp"

namespace djc {

/// Which jobs are listed. A part that is empty lets all through.
struct JobSelection {
  [[nodiscard]] bool has(const Job& job) const {
    return (net.empty() || job.net == net) && (!pattern || pattern->matches(job.qualified_name())) &&
           (number == JobNumber::none || job.number == number) &&
           (states.empty() || std::ranges::count(states, job.state) > 0);
  }
  [[nodiscard]] std::vector<DeadlineReport> deadlines_in(const State& state) const {
    std::vector<DeadlineReport> reports = report_all_deadlines(state, net);
    std::erase_if(reports, [&](const DeadlineReport& report) { return !has(report.job); });
    return reports;
  }
  /// Otherwise its networks and Processes are of no interest.
  [[nodiscard]] bool has_whole_networks() const {
    return !pattern && number == JobNumber::none && states.empty();
  }

  Name net{};
  std::optional<JobPattern> pattern{};
  JobNumber number{};
  std::vector<JobState> states{};
};

}  // namespace djc
