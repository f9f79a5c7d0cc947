#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/results/data.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "scheduler/model/behaviour.hpp"

namespace djc {

struct DataRequest {
  std::vector<std::string> paths;
  std::optional<JobPattern> jobs;
  std::string data_sets;  ///< A pattern; empty for all.
};

/// With no path it lists every night of the project together. Throws Error if there is no such job.
DataResult list_data_sets(const DataRequest& request, const ReadSettings& input, Observer& observer);

}  // namespace djc
