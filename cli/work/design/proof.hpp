#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/results/proof.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/design/design_set.hpp"
#include "cli/work/design/time_limit.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/verify/search.hpp"
#include "scheduler/model/claim.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

struct ProofRequest {
  TimeLimit::Seconds timeout{};  ///< For the search; in prove_each, for all the searches together.
  std::vector<Claim> claims{};   ///< Beside those of the cards.
  SearchBounds bounds{};
  Switches switches{};
  bool with_data = false;
  bool each_assumption = false;
  std::vector<std::string> disabled_rules{};
  /// If there is one, only the claims that pass it are judged. `home` is the job whose card makes the claim.
  std::function<bool(const Claim& claim, const JobDefinition* home)> takes_claim{};
};

Proof prove(const Design& design, const ProofRequest& request, Observer& observer);

/// Proves each design on its own, and adds to `unseen` what the proofs do not see. Throws Error if a design
/// cannot be read; `paths` are named if it has no job.
std::vector<Proof> prove_each(DesignSet& designs, const std::vector<std::string>& paths,
                              const ProofRequest& request, Omissions& unseen, Observer& observer);

}  // namespace djc
