#pragma once

#include <string>
#include <vector>

#include "cli/text/phrases.hpp"
#include "scheduler/analysis/deadline_reports.hpp"

namespace djc {

/// "due 06:00: met, with 1h10m to spare"
std::string deadline_text(const JobDescriber& describer, const DeadlineReport& report);

void print_deadlines(Output& out, const JobDescriber& describer, const State& present,
                     const std::vector<DeadlineReport>& reports);

}  // namespace djc
