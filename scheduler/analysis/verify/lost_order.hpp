#pragma once

#include <vector>

#include "scheduler/analysis/comparison.hpp"
#include "scheduler/analysis/verify/formula.hpp"

namespace djc {

/// A pair has lost its order if, in the old design, the first leads to the second, some run starts both, and
/// in each such run the first has ended when the second starts; and if in the new design the second can start
/// before that.
struct LostOrder {
  std::vector<Edge> pairs;  ///< Of the old design. Every other such pair has one of these between its jobs.
  bool is_complete = true;  ///< Else time ran out.
};

LostOrder find_lost_order(const Matching& matching, const ShouldStop& should_stop);

}  // namespace djc
