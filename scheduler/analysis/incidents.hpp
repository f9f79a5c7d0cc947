#pragma once

#include <span>
#include <vector>

#include "scheduler/analysis/wait_graph.hpp"

namespace djc {

/// Jobs that all wait, or are all flushed, for one reason.
struct Incident {
  std::vector<JobNumber> jobs{};  ///< The one that the reason touches first comes first.
  const Cause* cause = nullptr;   ///< Of the first; null for a flush, and for a job that only needs time.
};

/// By root cause, in the order of the jobs. All that one failed job holds is one incident. A job that has
/// several causes of its own is in the incident of each.
std::vector<Incident> group_waiting(const State& state, const WaitGraph& waits,
                                    std::span<const JobNumber> jobs);
/// By the job whose end began the flush.
std::vector<Incident> group_flushed(const State& state, std::span<const JobNumber> jobs);

}  // namespace djc
