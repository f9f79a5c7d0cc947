#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/results/card_index.hpp"
#include "cli/results/forecast.hpp"
#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/claim.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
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

/// All that the page shows. The night is run on to its end, so it has a past and may have a future.
struct Report {
  std::string title;
  const State& future;
  State present{};
  std::vector<Event> events{};
  Diagram diagram{};  ///< Of the future.
  CardIndex cards{};
  DesignReview review{};
  std::optional<ForecastRun> forecast{};
  Omissions unseen{};
  Tally expectations{};  ///< Of the statements that were applied for the report.
};

}  // namespace djc
