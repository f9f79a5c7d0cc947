#pragma once

#include <cstddef>
#include <optional>

#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

struct DiagramSelection {
  Name net{};  ///< Empty for all.
  std::optional<JobRef> around{};
  std::size_t depth = 1;
  bool with_data = false;
};

/// It points into the state.
Diagram selected_diagram(const State& state, const DiagramSelection& selection);

Omissions unknown_data_in(const Diagram& diagram);

}  // namespace djc
