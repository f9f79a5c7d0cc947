#pragma once

#include <cstddef>
#include <optional>

#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

struct DiagramSelection {
  Name net{};  ///< Empty for all.
  std::optional<JobRef> around{};
  std::size_t depth = 1;
};

/// It points into the state.
Diagram selected_diagram(const State& state, const DiagramSelection& selection);

}  // namespace djc
