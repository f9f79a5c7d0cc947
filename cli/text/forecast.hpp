#pragma once

#include "cli/output.hpp"
#include "cli/session/rehearsal.hpp"

namespace djc {

/// "71.3%". Only none and all are 0% and 100%.

std::string percent_text(double share);

/// `most_jobs` are listed. With a `base`, each figure is set against that one's.
void print_forecast(Output& out, const ForecastRun& run, const ForecastRun* base, std::size_t most_jobs);

/// With its date, unless it and the whole night lie within 24 hours of the start.
std::string forecast_time_text(const ForecastRun& run, Time time);

}  // namespace djc
