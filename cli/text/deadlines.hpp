#pragma once

#include <vector>

#include "cli/terminal/output.hpp"
#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

void print_deadlines(Output& out, const JobDescriber& describer, const std::vector<DeadlineReport>& reports);

}  // namespace djc
