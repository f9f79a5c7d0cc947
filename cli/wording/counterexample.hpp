#pragma once

#include <string>

#include "cli/results/proof.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/verify.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The engine plays each run. The scenarios are still to be replayed from their text.
Counterexample counterexample_of(const Verification& verification, const Question& question);

/// "early-start of PAYBANK", or the claim.
std::string question_text(const Design& design, const Question& question);

}  // namespace djc
