#pragma once

#include <string>

#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// "due 06:00: met, with 1h10m to spare"
std::string deadline_text(const JobDescriber& describer, const DeadlineReport& report);

}  // namespace djc
