#pragma once

#include <vector>

#include "scheduler/state/state.hpp"

namespace djc {

/// The jobs of one night, in the order read.
using NightJobs = std::vector<const Job*>;

/// Cuts a run into nights. One begins where a job of a network comes again, and not as a rerun: at the
/// longest pause in the reading since that job came last.
std::vector<NightJobs> nights_of(const State& state);

}  // namespace djc
