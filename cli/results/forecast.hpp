#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "scheduler/analysis/forecast/forecast.hpp"
#include "scheduler/analysis/forecast/histogram.hpp"
#include "scheduler/analysis/forecast/odds.hpp"
#include "scheduler/model/chance.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

/// A forecast, and the statements to which its refusals point.
struct ForecastRun {
  NightOdds odds;
  std::vector<Statement> night;
  Time start;
  Omissions unseen{};
};

/// The share of runs that a job's latest safe start is safe for.
inline constexpr double safe_share = 0.95;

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

/// Whether each deadline is met so often. With no deadline, whether the night finishes so often.
bool meets(const ForecastRun& run, Odds required);

struct ForecastResult {
  ForecastSettings settings;
  ForecastRun run;
  std::optional<ForecastRun> base{};  ///< Without the what-ifs, if there are any.
  std::optional<Odds> required{};

  [[nodiscard]] bool is_met() const { return !required || meets(run, *required); }
};

}  // namespace djc
