#pragma once

#include <algorithm>

#include "scheduler/analysis/verify/night_with_no_abend.hpp"

namespace djc {

/// Some jobs of a large design, for a formula of their own.
struct Part {
  JobSet scope;  ///< With those that are given.
  JobSet given;  ///< Predecessors from before the part. The formula does not say how their fates come about.
  JobSet core;  ///< The jobs whose questions are this part's. Those around them are there to make its answers
                ///< sharper.

  [[nodiscard]] bool decides(Vertex job) const {
    return std::ranges::binary_search(scope, job) && !std::ranges::binary_search(given, job);
  }
};

/// Everything before a part has run as on the night with no abend, and is over.
struct QuietStart {
  const NightWithNoAbend& night;
  Choices choices;  ///< Those of the jobs before the part.
};

}  // namespace djc
