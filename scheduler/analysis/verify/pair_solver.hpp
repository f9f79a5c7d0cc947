#pragma once

#include <vector>

#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/verify/formula.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/topology.hpp"
#include "scheduler/model/claim.hpp"

namespace djc {

/// Asks the solver about pairs of jobs of one design. It may throw OutOfTime.
class PairSolver {
 public:
  PairSolver(const Design& design, const ShouldStop& should_stop);

  /// It waits for just the jobs that lead to it, and runs on a night with no abend.
  [[nodiscard]] bool is_plain(Vertex job) const { return !is_unusual_[job]; }

  /// Whether any chain of releases and submissions, in either direction, joins them.
  [[nodiscard]] bool are_joined(Vertex one, Vertex other);

  /// For each pair, whether some run breaks that claim about it.
  [[nodiscard]] std::vector<bool> breaks(ClaimKind kind, const std::vector<Edge>& pairs);

  /// Answers claims.
  void answer(std::vector<Question>& questions);

  const Topology topology;

 private:
  [[nodiscard]] bool is_unusual_itself(Vertex job) const;
  Vertex component_of(Vertex job);

  std::vector<bool> is_unusual_;
  std::vector<Vertex> components_;
  const ShouldStop& should_stop_;
};

}  // namespace djc
