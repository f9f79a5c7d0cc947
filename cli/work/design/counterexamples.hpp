#pragma once

#include <functional>
#include <span>
#include <string>

#include "cli/results/proof.hpp"
#include "cli/work/common/observer.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/verify.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Puts the faults into words, on all cores, and gives each to `take` in order. Each scenario is first
/// replayed from its text, and is written to the folder unless that is empty. Throws std::logic_error if a
/// replay disagrees. Gives back those that it had not begun when `should_stop` said so.
std::vector<const Question*> for_each_counterexample(
    const Verification& verification, std::span<const Question* const> faults, const std::string& folder,
    Observer& observer, const std::function<void(const Question&, const Counterexample&)>& take,
    const ShouldStop& should_stop = {});

/// Replays a scenario from its text. If an expectation fails, djc has a bug, and this throws
/// std::logic_error.
void require_replay(const std::string& scenario, const std::string& subject);

}  // namespace djc
