#pragma once

#include <string>
#include <vector>

#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// A scenario, or else JCL that is submitted together and run to its end.
struct ReplayInput {
  std::string scenario;  ///< Empty for plain JCL.
  Statements statements;
};

/// All are read before any is run.
std::vector<ReplayInput> read_replay_inputs(const std::vector<std::string>& paths, const ReadSettings& input,
                                            Observer& observer);

/// Only its expectations judge a scenario. Plain JCL must also leave no job rejected or unfinished.
bool went_well(const ReplayInput& night, const State& state);

}  // namespace djc
