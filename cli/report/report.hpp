#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/report/review.hpp"
#include "cli/session/rehearsal.hpp"
#include "scheduler/analysis/diagram.hpp"

namespace djc {

/// All that the page tells. The night is run on to its end, so it has a past and may have a future.
struct Report {
  std::string title;
  const State& present;
  const State& future;
  const std::vector<Event>& events;
  const Diagram& diagram;  ///< Of the future.
  const CardIndex& cards;
  DesignReview review;
  std::optional<ForecastRun> forecast{};
  Omissions unseen{};
};

struct NightVerdict {
  Style style;  ///< good, warning or bad
  std::string headline;
  std::vector<std::string> reasons;
};

NightVerdict verdict_of(const Report& report);
/// The JSON that page/data.js describes.
std::string data_of(const Report& report);
/// One HTML file that loads nothing.
std::string page_of(const Report& report);

}  // namespace djc
