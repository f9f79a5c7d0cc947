#pragma once

#include "cli/json/writer.hpp"
#include "cli/results/forecast.hpp"

namespace djc {

// Each of these writes members into an object that is open.

void write_forecast(JsonWriter& json, const ForecastRun& run);

void write_forecast(JsonWriter& json, const ForecastResult& result);

}  // namespace djc
