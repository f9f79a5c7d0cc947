#include "cli/json/forecast.hpp"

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

std::vector<Bar> bars_of(const Histogram& ends) {
  constexpr std::int64_t most_bars = 15;
  const std::int64_t first = ends.quantile(0.001).value_or(0);
  const std::int64_t last = ends.quantile(0.999).value_or(0);
  std::int64_t width = 1;
  for (const std::int64_t round :
       {5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 43200, 86400}) {
    if (width * most_bars < last - first) width = round;
  }
  while (width * most_bars < last - first) width *= 2;
  // The outer bars take in the rare runs beyond them.
  std::vector<Bar> bars;
  std::int64_t so_far = 0;
  for (std::int64_t from = first - (first % width + width) % width; from <= last; from += width) {
    const std::int64_t up_to_end = from + width > last ? ends.count() : ends.below(from + width);
    bars.push_back({Time(Duration(from)), up_to_end - std::exchange(so_far, up_to_end)});
  }
  return bars;
}

}  // namespace djc
