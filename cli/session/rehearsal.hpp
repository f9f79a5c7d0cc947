#pragma once

#include <vector>

#include "cli/output.hpp"
#include "cli/session/arguments.hpp"
#include "scheduler/analysis/forecast/forecast.hpp"

namespace djc {

/// A forecast, and the statements to which its refusals point.
struct ForecastRun {
  NightOdds odds;
  Statements night;
  Time start;
  Omissions unseen{};
};

/// From --runs, --seed, --threads and --rerun-after.
ForecastSettings forecast_settings(const Options& options);

/// Reads the statements' files once, and plays the night many times, to its end. Expectations are passed
/// over.
ForecastRun run_forecast(Statements statements, const ForecastSettings& settings, const Options& options,
                         Terminal& terminal);

/// Puts each what-if where it outranks the scenario: a setting before the first job, one that runs the clock
/// before `run`, and any other before the clock first runs.
Statements with_what_ifs(Statements statements, const Statements& what_ifs);

}  // namespace djc
