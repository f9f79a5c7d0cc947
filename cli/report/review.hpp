#pragma once

#include <string>
#include <vector>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/report/card_shelf.hpp"
#include "scheduler/model/claim.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// What `check` and `verify` make of the cards that the jobs came from. Each night is judged by itself.
struct DesignReview {
  struct Fault {
    Property property;
    std::string message;
    std::vector<std::string> story;
  };

  std::vector<Finding> findings;
  std::string verdict;  ///< Of verify, as in its JSON; or else why it could not be run.
  std::size_t faults = 0;
  std::vector<Fault> root_faults;  ///< The first few.
  Omissions unseen;                ///< By verify.
};

DesignReview review(const State& state, const CardIndex& shelf, const Options& options, Terminal& terminal);

}  // namespace djc
