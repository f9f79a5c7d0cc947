#pragma once

#include <functional>
#include <string>
#include <vector>

#include "scheduler/analysis/design.hpp"
#include "scheduler/model/data_use.hpp"

namespace djc {

/// All that one job does to one data set.
struct DataUser {
  Vertex job = 0;
  const DataUse* first = nullptr;
  const DataUse* strongest = nullptr;  ///< The first that changes it most.
  StepIndex last_step = 0;
  StepIndex last_changing_step = 0;
};

/// For each data set that one of the jobs changes and another uses: its users, in the order read. Each node
/// has its own data sets.
std::vector<std::vector<DataUser>> shared_data_sets(const Design& design,
                                                    const std::function<bool(Vertex)>& is_wanted);

/// The names of the data sets that both jobs use, and at least one changes.
std::vector<std::string> data_sets_between(const JobDefinition& one, const JobDefinition& other);

}  // namespace djc
