#pragma once

#include <optional>
#include <vector>

#include "scheduler/state/state.hpp"

namespace djc {

/// A job that has not been read, but that a Process will submit, or would if it were released.
struct ComingJob {
  Job job;
  Process process;
  std::optional<ProcessStep> after;  ///< The last COPY or RUN TASK that comes first.
  bool needs_release = false;
};

/// In the order in which they would be read.
std::vector<ComingJob> jobs_to_come(const State& present);

}  // namespace djc
