#pragma once

#include <string>
#include <vector>

#include "scheduler/analysis/verify/story.hpp"

namespace djc {

/// A fault that verify has found, in words.
struct Counterexample {
  struct Run {
    std::vector<std::string> story;
    std::string scenario;
    std::string file{};  ///< Where the scenario was written, if it was.
  };

  std::string message;
  std::vector<Run> runs;  ///< None for `never-runs`, and two for a race.
};

/// The engine plays each run. The scenarios are still to be replayed from their text.
Counterexample counterexample_of(const Verification& verification, const Question& question);

/// "early-start of PAYBANK", or the claim.
std::string question_text(const Design& design, const Question& question);

}  // namespace djc
