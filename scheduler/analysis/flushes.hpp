#pragma once

#include <vector>

#include "scheduler/state/state.hpp"

namespace djc {

/// The job, the one that flushed it, the one that flushed that, and so on back to where it began.
std::vector<Job> flush_trail(const State& state, const Job& job);
/// The job, and all that its end has flushed and that have not been submitted again; predecessors first.
std::vector<Job> with_flushed_followers(const State& state, const Job& job);

}  // namespace djc
