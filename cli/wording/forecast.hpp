#pragma once

#include <string>

#include "cli/results/forecast.hpp"
#include "scheduler/analysis/run_times.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

std::string percent_text(double share);

/// With its date, unless it and the whole night lie within 24 hours of the start.
std::string forecast_time_text(const ForecastRun& run, Time time);

/// The `job` line that says what the logs have shown.
std::string job_line(Name job, const JobHistory& history);

}  // namespace djc
