#pragma once

#include "cli/terminal/output.hpp"
#include "scheduler/model/job.hpp"

namespace djc {

Style style_of(JobState state);

/// The first columns of a list of jobs: number, name and network.
Output& put_job_columns(Output& out, const Job& job);

}  // namespace djc
