#pragma once

#include "cli/results/reply.hpp"
#include "scheduler/model/commands.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

Reply reply_to(const Inquiry& inquiry, const State& state);

}  // namespace djc
