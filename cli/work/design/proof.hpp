#pragma once

#include <vector>

#include "cli/results/proof.hpp"
#include "cli/work/common/observer.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/verify/search.hpp"
#include "scheduler/model/claim.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

struct ProofRequest {
  Duration timeout{};
  std::vector<Claim> claims{};  ///< Beside those of the cards.
  SearchBounds bounds{};
};

Proof prove(const Design& design, const ProofRequest& request, Observer& observer);

}  // namespace djc
