#include "cli/json/forecast.hpp"

#include <optional>

#include "scheduler/analysis/forecast/histogram.hpp"
#include "scheduler/analysis/forecast/odds.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {
namespace {

void write_percentiles(JsonWriter& json, const Histogram& times) {
  json.key("end").object([&] {
    json.field("p50", time_at(times, 0.5))
        .field("p90", time_at(times, 0.9))
        .field("p99", time_at(times, 0.99));
  });
}

void write_job_odds(JsonWriter& json, const NightOdds& odds, const JobOdds& job) {
  json.field("name", job.name.job)
      .field("net", job.name.net)
      .field("p_completed", share_in(odds, job.done.count()));
  json.field_if(job.deadline.has_value(), "p_on_time", share_in(odds, job.on_time));
  json.field("p_critical", share_in(odds, job.critical));
  write_percentiles(json, job.done);
  json.field("deadline", job.deadline)
      .field_if(job.deadline.has_value(), "margin_of_error", margin_of_error(job.on_time, odds.runs));
  json.field("slack_seconds", job.slack.quantile(0.5))
      .field("latest_start", time_at(job.latest_start, 1 - safe_share));
}

}  // namespace

void write_forecast(JsonWriter& json, const ForecastRun& run) {
  const NightOdds& odds = run.odds;
  write_percentiles(json, odds.end);
  json.field("p_finished", share_in(odds, odds.finished));
  json.field_if(odds.has_deadlines(), "p_all_on_time", share_in(odds, odds.all_on_time()));
  json.key("jobs").objects(odds.jobs, [&](const JobOdds& job) { write_job_odds(json, odds, job); });
  json.key("histogram").objects(bars_of(odds.end), [&](const Bar& bar) {
    json.field("from", bar.from).field("runs", bar.runs);
  });
  json.field("refused_runs", odds.refused).key("refusals").objects(odds.refusals, [&](const auto& item) {
    const Statement& statement = run.night[item.first];
    json.field("file", statement.file).field("line", statement.line).field("statement", statement.text);
    json.field("runs", item.second.runs).field("message", item.second.first_cause);
  });
}

void write_forecast(JsonWriter& json, const ForecastResult& result) {
  write_forecast(json.field("runs", result.settings.runs).field("seed", result.settings.seed), result.run);
  json.field_if(result.required.has_value(), "requirement_met", result.is_met()).key("base");
  result.base ? json.object([&] { write_forecast(json, *result.base); }) : json.value(std::nullopt);
}

}  // namespace djc
