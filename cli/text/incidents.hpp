#pragma once

#include <span>

#include "cli/text/section.hpp"
#include "cli/wording/job_describer.hpp"

namespace djc {

// Each tells a cause once, with the jobs that it affects. The jobs are those of `state`, the describer's
// future.

void print_waiting_jobs(Section section, Output& out, const JobDescriber& describer, const State& state,
                        std::span<const JobNumber> jobs);
void print_flushed_jobs(Section& section, Output& out, const JobDescriber& describer, const State& state,
                        std::span<const JobNumber> jobs);

}  // namespace djc
