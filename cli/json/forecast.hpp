#pragma once

#include "cli/json/writer.hpp"
#include "cli/session/rehearsal.hpp"

namespace djc {

/// The share of runs that a job's latest safe start is safe for.
inline constexpr double safe_share = 0.95;

/// Writes members into an object that is open.
void write_forecast(JsonWriter& json, const ForecastRun& run);

inline double share_in(const NightOdds& odds, std::int64_t runs) {
  return static_cast<double>(runs) / static_cast<double>(odds.runs);
}

inline std::optional<Time> time_at(const Histogram& times, double share) {
  const std::optional<std::int64_t> seconds = times.quantile(share);
  return seconds ? std::optional(Time(Duration(*seconds))) : std::nullopt;
}

struct Bar {
  Time from;
  std::int64_t runs;
};

/// The ends of the night, in up to 16 bars of a round width.
std::vector<Bar> bars_of(const Histogram& ends);

}  // namespace djc
