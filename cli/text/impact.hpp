#pragma once

#include <vector>

#include "cli/terminal/output.hpp"
#include "scheduler/analysis/impact.hpp"

namespace djc {

void print_impact(Output& out, const State& present, const Impact& impact);
/// Only the first `most` jobs.
void print_ranking(Output& out, const State& present, const std::vector<HarmTotals>& ranking,
                   std::size_t most);

}  // namespace djc
