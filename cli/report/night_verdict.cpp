#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/report/page.hpp"
#include "cli/results/forecast.hpp"
#include "cli/results/report.hpp"
#include "cli/terminal/output.hpp"
#include "cli/wording/deadlines.hpp"
#include "cli/wording/forecast.hpp"
#include "cli/wording/job_describer.hpp"
#include "cli/wording/unseen.hpp"
#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/analysis/forecast/odds.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/state/lateness.hpp"

namespace djc {
namespace {

std::vector<std::string> troubles_of(const Report& report, const std::vector<DeadlineReport>& deadlines) {
  std::vector<std::string> troubles;
  const auto late = std::ranges::count_if(
      deadlines, [](const DeadlineReport& one) { return !(one.margin() >= Duration::zero()); });
  if (late > 0) troubles.push_back(counted(late, "deadline") + " missed");
  const std::vector<const Job*> jobs = last_tries(report.future);
  const auto add = [&](std::string_view what, auto is_so) {
    const auto count = std::ranges::count_if(jobs, [&](const Job* job) { return is_so(*job); });
    if (count > 0) troubles.push_back(fmt::format("{} {}", counted(count, "job"), what));
  };
  add("abended", [](const Job& job) { return job.state == JobState::abended; });
  add("rejected", [](const Job& job) { return job.state == JobState::rejected; });
  add("left waiting", [](const Job& job) { return job.unfinished(); });
  if (report.present.tally.failed > 0)
    troubles.push_back(counted(report.present.tally.failed, "expectation") + " failed");
  return troubles;
}

std::vector<std::string> doubts_of(const Report& report) {
  std::vector<std::string> doubts;
  const auto errors = std::ranges::count(report.review.findings, Severity::error, &Finding::severity);
  if (errors > 0) doubts.push_back("check finds " + counted(errors, "error"));
  if (report.review.faults > 0) doubts.push_back("verify finds " + counted(report.review.faults, "fault"));
  if (std::ranges::any_of(report.unseen, &Omission::unread_jcl)) doubts.emplace_back("some JCL was not read");
  return doubts;
}

/// The runs of a forecast that go well.
double good_share(const NightOdds& odds) {
  return share_in(odds, odds.has_deadlines() ? odds.all_on_time() : odds.finished);
}

/// What the night does, if nothing goes wrong in the run that is shown.
std::string outcome_text(const Report& report, bool has_deadlines) {
  const bool is_due = report.forecast ? report.forecast->odds.has_deadlines() : has_deadlines;
  std::string text = is_due ? "meets its deadlines" : "runs to its end";
  if (!report.forecast) return text;
  const NightOdds& odds = report.forecast->odds;
  return fmt::format("{} in {} of {}", text, percent_text(good_share(odds)), counted(odds.runs, "run"));
}

std::string forecast_reason(const Report& report, const ForecastRun& forecast) {
  const auto by = [&](double share) {
    return forecast_time_text(forecast, time_at(forecast.odds.end, share).value_or(forecast.start));
  };
  return fmt::format(
      "Half of the runs end by {}, and 90% by {}. This page shows one run, in which each job takes its most "
      "likely time and no job fails by chance. That run ends at {}",
      by(0.5), by(0.9), forecast_time_text(forecast, report.future.clock));
}

}  // namespace

NightVerdict verdict_of(const Report& report) {
  constexpr std::size_t most_deadlines = 8;
  const JobDescriber describer(report.present, report.future);
  std::vector<DeadlineReport> deadlines = report_deadlines(report.future, report.future, Name(), Time::min());
  // A rerun has the deadline of the job that it stands for.
  std::set<std::pair<QualifiedName, Time>> seen;
  std::erase_if(deadlines, [&](const DeadlineReport& one) {
    return !seen.emplace(one.job.qualified_name(), one.deadline).second;
  });
  const std::vector<std::string> troubles = troubles_of(report, deadlines);
  const std::vector<std::string> doubts = doubts_of(report);

  const std::string outcome = outcome_text(report, !deadlines.empty());
  const bool is_at_risk = report.forecast && good_share(report.forecast->odds) < safe_share;
  NightVerdict verdict{is_at_risk ? Style::warning : Style::good, "The night " + outcome, {}};
  if (!troubles.empty()) {
    verdict = {
        Style::bad,
        "The night goes wrong: " + listed(troubles, "and") + (report.forecast ? "; it " + outcome : ""),
        {}};
  } else if (!doubts.empty()) {
    verdict = {Style::warning, verdict.headline + ", but " + listed(doubts, "and"), {}};
  }
  if (report.forecast) verdict.reasons.push_back(forecast_reason(report, *report.forecast));
  std::ranges::stable_sort(deadlines, {}, &DeadlineReport::margin);
  deadlines.resize(std::min(deadlines.size(), most_deadlines));
  for (const DeadlineReport& one : deadlines)
    verdict.reasons.push_back(fmt::format("{}{} is {}", report.forecast ? "In that run, " : "", one.job.name,
                                          deadline_text(describer, one)));
  if (!troubles.empty() && !doubts.empty()) verdict.reasons.push_back("Also, " + listed(doubts, "and"));
  if (!report.unseen.empty()) verdict.reasons.push_back(unseen_text(report.unseen));
  return verdict;
}

}  // namespace djc
