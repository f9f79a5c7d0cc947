#pragma once

#include <span>
#include <string>

#include "cli/results/job_selection.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// How a run came out: the totals, what failed, who is left waiting and why, which networks are left open and
/// for what, and the assumed rules that it relied on.
void print_summary(Output& out, const State& state);

void print_status(Output& out, const State& state, const JobSelection& selection);

/// "3 jobs: 2 completed, 1 held"
std::string job_totals(std::span<const Job> jobs);

}  // namespace djc
