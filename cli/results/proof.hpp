#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/results/dependences.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/search.hpp"
#include "scheduler/analysis/verify/verify.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

enum class ProofVerdict : std::uint8_t { proved, refuted, unknown };
constexpr auto words(ProofVerdict /*tag*/) { return spellings("proved", "refuted", "unknown"); }

/// A verification that has been run. It points into its design.
struct Proof {
  [[nodiscard]] const Design& design() const { return verification->topology().design; }
  [[nodiscard]] std::span<const Question* const> root_causes() const {
    return std::span(faults).first(roots);
  }
  [[nodiscard]] std::vector<const Question*> told_among(std::span<const Question* const> some) const {
    std::vector<const Question*> found;
    std::ranges::copy_if(some, std::back_inserter(found),
                         [&](const Question* fault) { return told.contains(fault); });
    return found;
  }
  [[nodiscard]] ProofVerdict verdict() const {
    if (!open.empty() || !unreplayed.empty()) return ProofVerdict::unknown;
    return faults.empty() ? ProofVerdict::proved : ProofVerdict::refuted;
  }

  std::unique_ptr<Verification> verification;
  SearchBounds bounds{};
  std::vector<const Question*> faults{};  ///< Root causes first.
  std::size_t roots = 0;
  std::vector<const Question*> open{};
  std::vector<const Question*> unreplayed{};  ///< Faults for whose stories there was no time.
  std::string night{};
  bool with_data = false;
  std::optional<Dependences> dependences{};
  /// The faults that no earlier night has, each with all the nights that have it.
  std::map<const Question*, std::vector<std::string>> told{};
};

/// The worst of them.
inline ProofVerdict verdict_of(const std::vector<Proof>& proofs) {
  return std::ranges::max_element(proofs, {}, &Proof::verdict)->verdict();
}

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

}  // namespace djc
