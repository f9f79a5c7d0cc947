#pragma once

#include <functional>
#include <span>
#include <string>

#include "cli/output.hpp"
#include "cli/text/refutation.hpp"

namespace djc {

/// Puts the faults into words, on all cores, and gives each to `tell` in order. Each scenario is first
/// replayed from its text, and is written to the folder unless that is empty. Throws std::logic_error if a
/// replay disagrees.
void for_each_counterexample(const Verification& verification, std::span<const Question* const> faults,
                             const std::string& folder, Terminal& terminal,
                             const std::function<void(const Question&, const Counterexample&)>& tell);

}  // namespace djc
