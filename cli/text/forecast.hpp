#pragma once

#include <cstddef>

#include "cli/results/forecast.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// `most_jobs` are listed. With a base, each figure is set against that one's.
void print_forecast(Output& out, const ForecastResult& result, std::size_t most_jobs);

}  // namespace djc
