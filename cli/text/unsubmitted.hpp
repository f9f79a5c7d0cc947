#pragma once

#include <string_view>

#include "cli/terminal/output.hpp"
#include "cli/wording/job_describer.hpp"

namespace djc {

/// P8: the jobs that others submit on a good night, and that are still not read in the describer's future.
void print_unsubmitted_jobs(Output& out, const JobDescriber& describer, std::string_view heading);

}  // namespace djc
