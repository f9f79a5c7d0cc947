#pragma once

#include <optional>
#include <string>
#include <vector>

#include "scheduler/model/definition.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/model/submission.hpp"

namespace djc {

struct State;

/// How the engine gets, in mid-run, at what Processes and jobs submit. `asking` may be a what-if.
class MemberSource {
 public:
  virtual ~MemberSource() = default;

  /// The jobs in the pieces of JCL, as that node would read them. None if a data set among them is unknown.
  virtual std::optional<std::vector<SharedDefinition>> jobs_in(const State& asking,
                                                               const std::vector<JclSource>& sources,
                                                               Name node) = 0;

  /// The Process in `text`, or else the one that the settings name; with their keywords and symbols. If it
  /// cannot be had, its `fault` says why.
  virtual SharedProcess process_for(const State& asking, const ControlStatement& settings,
                                    const Deck* text) = 0;
};

}  // namespace djc
