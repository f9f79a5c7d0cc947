#pragma once

#include <string>

#include "scheduler/analysis/why.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// "no initiator of group BATCH is free on SY1: PAYCALC and PAYTAX hold them"
std::string obstacle_text(const State& state, const Job& job, const ObstacleReport& report);

/// All that keeps a ready job from starting, on one line; empty if nothing does.
std::string obstacles_text(const State& state, const Job& job);

}  // namespace djc
