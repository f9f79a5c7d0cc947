#pragma once

#include <cstddef>
#include <optional>

#include "scheduler/model/event.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"
#include "store/store.hpp"

namespace djc {

struct EventSelection {
  Name net{};                   ///< Empty for all.
  std::optional<JobRef> job{};  ///< A name stands for all its runs.
  std::optional<std::size_t> last{};
};

/// Gives the sink the chosen events of the store, whose state this is.
void read_selected_events(Store& store, const State& state, const EventSelection& selection, EventSink& sink);

}  // namespace djc
