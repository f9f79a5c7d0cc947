#pragma once

#include <string>
#include <vector>

#include "cli/results/check.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/editing/fixes.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

struct CheckRequest {
  std::vector<std::string> paths;
  FixPolicy policy;
  FixMode fix_mode = FixMode::none;
  bool with_offers = false;
};

CheckResult run_check(const CheckRequest& request, const ReadSettings& input, Observer& observer);

}  // namespace djc
