#include "cli/text/forecast.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <ranges>
#include <string>
#include <vector>

#include "cli/text/section.hpp"
#include "cli/text/unseen.hpp"
#include "cli/wording/forecast.hpp"
#include "scheduler/analysis/forecast/histogram.hpp"
#include "scheduler/analysis/forecast/odds.hpp"
#include "scheduler/model/chance.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/model/time.hpp"

namespace djc {
namespace {

class ForecastPrinter {
 public:
  ForecastPrinter(Output& out, const ForecastRun& run, const ForecastRun* base)
      : out_(out), run_(run), odds_(run.odds), base_(base) {}

  void print_deadlines() {
    Section section(out_, "Deadlines");
    for (const JobOdds& job : odds_.jobs) {
      if (!job.deadline) continue;
      const double share = share_in(odds_, job.on_time);
      put_name(section.item(), job).put(fmt::format("by {}: ", when(job.deadline)));
      if (job.is_done_already) {
        out_.put(job.on_time > 0 ? "met" : "missed", job.on_time > 0 ? Style::good : Style::bad)
            .line("; it completed at " + when(time_at(job.done, 0.5)));
        continue;
      }
      out_.put(fmt::format("{} ± {:.1f}", percent_text(share),
                           std::max(100 * margin_of_error(job.on_time, odds_.runs), 0.1)),
               share >= safe_share ? Style::good : Style::bad);
      const JobOdds* old = in_base(job);
      out_.line(old != nullptr && old->deadline
                    ? ", compared with " + percent_text(share_in(base_->odds, old->on_time))
                    : "");
      if (job.done.count() == 0) {
        out_.line("    never completes");
      } else {
        out_.line(fmt::format("    completes in {} of runs; in those runs, {}",
                              percent_text(share_in(odds_, job.done.count())), percentiles(job.done)));
      }
    }
  }

  void print_end() {
    Section section(out_, "The last job ends");
    section.item().line(percentiles(odds_.end));
    if (base_ != nullptr) section.item().line("compared with " + percentiles(base_->odds.end), Style::faint);
    const std::vector<Bar> bars = bars_of(odds_.end);
    const std::int64_t tallest = std::ranges::max(bars, {}, &Bar::runs).runs;
    for (const Bar& bar : bars) {
      section.item().put(
          fmt::format("{:>8} {:>6} ", when(bar.from), percent_text(share_in(odds_, bar.runs))));
      std::string blocks;
      for (std::int64_t drawn = 0; drawn * tallest < 40 * bar.runs; ++drawn) blocks += "█";
      out_.line(blocks, Style::command);
    }
    if (odds_.finished < odds_.runs)
      section.item().line(fmt::format("{} of runs end with a job abended, rejected or left waiting.",
                                      percent_text(1 - share_in(odds_, odds_.finished))),
                          Style::warning);
  }

  void print_jobs(std::size_t most) {
    std::vector<const JobOdds*> jobs;
    jobs.reserve(odds_.jobs.size());
    for (const JobOdds& job : odds_.jobs) {
      if (!job.is_done_already) jobs.push_back(&job);
    }
    std::ranges::stable_sort(jobs, std::greater(), &JobOdds::critical);
    Section section(out_, "  Job      Network   Critical      Slack  Latest safe start");
    for (const JobOdds* job : jobs | std::views::take(most)) {
      const std::optional<std::int64_t> slack = job->slack.quantile(0.5);
      const std::string slack_text =
          slack ? (*slack < 0 ? "-" : "") + duration_text(Duration(std::abs(*slack))) : "";
      put_name(section.item(), *job)
          .line(fmt::format("{:>8} {:>10}  {}", percent_text(share_in(odds_, job->critical)), slack_text,
                            when(time_at(job->latest_start, 1 - safe_share))));
    }
    if (jobs.size() > most)
      section.item().line(fmt::format("and {} more; a larger -n shows them", jobs.size() - most),
                          Style::faint);
  }

  void print_refusals() {
    const std::string heading = fmt::format(
        "In {} a statement was refused, and the night continued without it", counted(odds_.refused, "run"));
    Section section(out_, heading);
    for (const auto& [place, count] : odds_.refusals) {
      const Statement& statement = run_.night[place];
      section.item().line(fmt::format("{}:{}: {}: in {}, such as: {}", statement.file, statement.line,
                                      statement.text, counted(count.runs, "run"), count.first_cause));
    }
  }

 private:
  static Output& put_name(Output& out, const JobOdds& job) {
    return out.column(job.name.job.str(), Name::max_length).column(job.name.net.str(), Name::max_length + 1);
  }

  [[nodiscard]] const JobOdds* in_base(const JobOdds& job) const {
    if (base_ == nullptr) return nullptr;
    const auto found = std::ranges::find_if(base_->odds.jobs, [&](const JobOdds& old) {
      return old.name == job.name && old.occurrence == job.occurrence;
    });
    return found == base_->odds.jobs.end() ? nullptr : &*found;
  }

  [[nodiscard]] std::string when(std::optional<Time> time) const {
    return time ? forecast_time_text(run_, *time) : "";
  }

  [[nodiscard]] std::string percentiles(const Histogram& times) const {
    return fmt::format("50% by {}, 90% by {}, 99% by {}", when(time_at(times, 0.5)),
                       when(time_at(times, 0.9)), when(time_at(times, 0.99)));
  }

  Output& out_;
  const ForecastRun& run_;
  const NightOdds& odds_;
  const ForecastRun* base_;
};

}  // namespace

void print_forecast(Output& out, const ForecastResult& result, std::size_t most_jobs) {
  out.line(fmt::format("{} from {}, seed {}{}", counted(result.settings.runs, "run"),
                       time_text(result.run.start), result.settings.seed,
                       result.base ? ": the what-if, compared with the same runs without it" : ""),
           Style::strong);
  warn_if_mostly_untimed(out, result.run.unseen, result.run.odds.jobs.size());
  ForecastPrinter printer(out, result.run, result.base ? &*result.base : nullptr);
  printer.print_deadlines();
  printer.print_end();
  printer.print_jobs(most_jobs);
  printer.print_refusals();
  if (result.required || !result.run.unseen.empty()) out.line();
  if (!result.required) return;
  out.line(fmt::format("The required {} is {}.", percent_text(share_of(*result.required)),
                       result.is_met() ? "met" : "not met"),
           result.is_met() ? Style::good : Style::bad);
}

}  // namespace djc
