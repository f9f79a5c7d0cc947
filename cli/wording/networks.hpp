#pragma once

#include <string>

#include "scheduler/analysis/open_networks.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// What keeps an open network from being purged.
std::string awaited_text(const State& state, const OpenNetwork& open);

std::string why_open(const State& state, Name net);

}  // namespace djc
