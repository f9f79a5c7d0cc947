#pragma once

#include "cli/results/card_index.hpp"
#include "cli/results/report.hpp"
#include "cli/work/common/observer.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// `timeout` is for the proof of each night.
DesignReview review_design(const State& state, const CardIndex& index, const ReadSettings& input,
                           Duration timeout, Observer& observer);

}  // namespace djc
