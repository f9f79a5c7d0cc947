#pragma once

#include <string>

#include "cli/text/phrases.hpp"
#include "scheduler/analysis/coming_jobs.hpp"

namespace djc {

/// PRC00001
std::string process_id(ProcessNumber number);
/// "held until its SNODE calls"
std::string phase_text(ProcessPhase phase);
/// "is running COPY step PULL, until 22:20"
std::string process_text(const JobDescriber& describer, const Process& process);

/// The Processes of `present` that pass the test; with what `future` makes of them, unless that is the same
/// state.
void print_processes(Output& out, const State& present, const State& future, bool with_ended);

/// "POST will be submitted at 22:20 by Process FEED, after its COPY step PULL"
std::string coming_job_text(const JobDescriber& describer, const ComingJob& coming);

void print_process_definition(Output& out, const ProcessDefinition& process);

}  // namespace djc
