#include "cli/results/forecast.hpp"

#include <algorithm>
#include <utility>

namespace djc {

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

bool meets(const ForecastRun& run, Odds required) {
  // Nothing is known of a deadline that cannot be read.
  if (std::ranges::count(run.unseen, OmissionKind::deadline, &Omission::kind) > 0) return false;
  const NightOdds& odds = run.odds;
  const auto enough = [&](std::int64_t runs) {
    return runs * static_cast<std::int64_t>(Odds::always) >= odds.runs * static_cast<std::int64_t>(required);
  };
  if (!odds.has_deadlines()) return enough(odds.finished);
  return std::ranges::all_of(odds.jobs,
                             [&](const JobOdds& job) { return !job.deadline || enough(job.on_time); });
}

}  // namespace djc
