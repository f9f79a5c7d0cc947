#pragma once

#include <optional>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/state/script.hpp"

namespace djc {

// The two ways in which a job lets another start, other than by its end.

/// P8: a step of one job submits another.
struct SubmissionLink {
  /// From the steps of the job `from`.
  static SubmissionLink between(Vertex from, Vertex to, const EffectiveJob& submitter, StepIndex step);

  Vertex from = 0;
  Vertex to = 0;
  StepIndex step = 0;
  bool on_completion = true;  ///< The step is taken to run whenever its job completes.
  bool on_abend = false;      ///< It may run after another step has abended.
  bool is_early = false;      ///< Another step may run after it.
};

/// N12: a job may issue the DJC WTO.
struct Signalling {
  /// None if no line of the script lets the job signal.
  static std::optional<Signalling> of(const Script& script, const JobDefinition& job);

  bool normal = false;
  bool abnormal = false;
  StepIndex steps_done = max_steps;  ///< So many steps are surely over when it does.
  bool on_abend = false;             ///< One of those may have abended.
};

}  // namespace djc
