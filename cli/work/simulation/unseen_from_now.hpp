#pragma once

#include "cli/work/simulation/omission_collector.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// What the collector holds, and what the rest of the night would add to it.
Omissions unseen_from_now(const State& state, OmissionCollector collector, const Encoding& encoding);

}  // namespace djc
