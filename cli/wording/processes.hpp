#pragma once

#include <string>

#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/coming_jobs.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/process.hpp"

namespace djc {

/// PRC00001
std::string process_id(ProcessNumber number);

/// "held until its SNODE calls"
std::string phase_text(ProcessPhase phase);

/// "is running COPY step PULL, until 22:20"
std::string process_text(const JobDescriber& describer, const Process& process);

/// "POST will be submitted at 22:20 by Process FEED, after its COPY step PULL"
std::string coming_job_text(const JobDescriber& describer, const ComingJob& coming);

}  // namespace djc
