#pragma once

#include "cli/terminal/output.hpp"
#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/why.hpp"

namespace djc {

/// The answer first, and its reasons below it.
void print_explanation(Output& out, const JobDescriber& describer, const Explanation& answer);

}  // namespace djc
