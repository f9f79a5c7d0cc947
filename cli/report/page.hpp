#pragma once

#include <string>
#include <vector>

#include "cli/results/report.hpp"
#include "cli/terminal/output.hpp"

namespace djc {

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
