#pragma once

#include <vector>

#include "cli/json/writer.hpp"
#include "scheduler/analysis/impact.hpp"

namespace djc {

void write_impact(JsonWriter& json, const Impact& impact);
void write_ranking(JsonWriter& json, const std::vector<HarmTotals>& ranking);

}  // namespace djc
