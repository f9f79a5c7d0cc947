#pragma once

#include <vector>

#include "scheduler/analysis/design.hpp"
#include "scheduler/analysis/shared_data.hpp"
#include "scheduler/analysis/verify/formula.hpp"

namespace djc {

/// Two jobs in networks use a data set, one changes it, and neither is always done with it before the other
/// starts.
struct DataConflict {
  DataUser user;  ///< The one that changes it less; or else the later.
  DataUser writer;
  bool is_proved = true;  ///< Else time ran out.
};

/// At most one for each data set and user. Where many jobs change one data set, each user is compared only
/// with the nearest of them, which is enough to find some conflict if there is any.
std::vector<DataConflict> find_data_conflicts(const Design& design, const ShouldStop& should_stop);

}  // namespace djc
