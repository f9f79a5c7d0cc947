#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "scheduler/model/behaviour.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/state/script.hpp"

namespace djc {

/// What the lines of a script say of one step.
struct ScriptedStep {
  Behaviour of_program{};
  Behaviour behaviour{};  ///< The same, outranked by the lines that name the step.
  std::optional<std::uint32_t> submitting_line{};
};

/// What they say of each step of one job.
struct StepScript {
  /// `first` is the step at which the job begins.
  StepScript(const Script& script, const JobDefinition& job, StepIndex first,
             const std::function<int()>& attempt);

  std::vector<ScriptedStep> steps;
  /// P4: the job's own `rc` or `abends` is that of its first step, unless a later line names that step.
  bool takes_outcome_of_job = false;
  std::optional<std::uint32_t> submitting_line_at_end;
};

/// P8: all that the job's JCL and the lines for its first attempt may submit, by step.
std::vector<Submission> submissions_of(const Script& script, const JobDefinition& job);

}  // namespace djc
