#pragma once

#include <optional>
#include <span>

#include "scheduler/analysis/verify/formula.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/topology.hpp"

namespace djc {

struct SearchBounds {
  std::optional<std::size_t> max_abends;
  bool reruns = false;
};

/// Answers questions of one property with the solver, each fault with as few abends as there can be. `scope`
/// must hold all that bears on them. Throws OutOfTime, and leaves the rest open.
void search(const Topology& topology, const JobSet& scope, std::span<Question* const> questions,
            SearchBounds bounds, const ShouldStop& should_stop);

}  // namespace djc
