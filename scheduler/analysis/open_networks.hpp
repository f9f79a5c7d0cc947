#pragma once

#include <vector>

#include "scheduler/state/state.hpp"

namespace djc {

/// A network that has not been purged, and what it waits for (N11).
struct OpenNetwork {
  Network network{};
  std::vector<Name> unfinished{};
  std::vector<SavedCompletion> missing{};  ///< The oldest that is saved for each missing successor.
  std::vector<Name> kept{};
};

/// In the order opened.
std::vector<OpenNetwork> open_networks(const State& state);

}  // namespace djc
