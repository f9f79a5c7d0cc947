#pragma once

#include <memory>
#include <vector>

#include "scheduler/analysis/verify/choice.hpp"
#include "scheduler/analysis/verify/topology.hpp"
#include "scheduler/model/job.hpp"

namespace djc {

/// One night with no abend, which the engine plays for each node. Each list has a value for each job.
struct NightWithNoAbend {
  explicit NightWithNoAbend(const Topology& topology);

  std::vector<bool> starts;
  std::vector<bool> stays_held;
  std::vector<JobState> states;
  std::shared_ptr<Choices> choices = std::make_shared<Choices>();
};

}  // namespace djc
