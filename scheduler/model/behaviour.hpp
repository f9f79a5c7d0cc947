#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/model/chance.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/output_meter.hpp"
#include "scheduler/model/step.hpp"
#include "scheduler/model/submission.hpp"

namespace djc {

/// The DJC WTO, issued some time into a run.
struct ScriptedSignal {
  Completion completion = Completion::normal;
  std::optional<Duration> after{};  ///< None for the end of a step.

  friend bool operator==(const ScriptedSignal&, const ScriptedSignal&) = default;
};

/// What a job does when it runs. djc runs no programs, so the scenario says.
struct Behaviour {
  static constexpr Duration default_duration = std::chrono::minutes(1);

  std::optional<Duration> duration{};
  std::optional<RunTimeRange> spread{};  ///< If there is one, `duration` is its usual time.
  std::optional<Odds> fails{};
  std::optional<Outcome> outcome{};
  std::optional<ScriptedSignal> signal{};
  std::array<std::optional<std::int64_t>, words_of<OutputKind>.size()> output{};

  std::optional<std::int64_t>& writes(OutputKind kind) { return output.at(static_cast<std::size_t>(kind)); }
  [[nodiscard]] std::optional<std::int64_t> writes(OutputKind kind) const {
    return output.at(static_cast<std::size_t>(kind));
  }

  void override_with(const Behaviour& later) {
    if (later.duration) {
      duration = later.duration;
      spread = later.spread;
    }
    if (later.fails) fails = later.fails;
    if (later.outcome) outcome = later.outcome;
    if (later.signal) signal = later.signal;
    for (const OutputKind kind : all_values<OutputKind>()) {
      if (later.writes(kind)) writes(kind) = later.writes(kind);
    }
  }

  /// For a forecast: draws the run time, and whether it fails.
  void draw(RandomKey random_key);

  friend bool operator==(const Behaviour&, const Behaviour&) = default;
};

/// NET.NAME, in which `*` stands for any letters.
struct JobPattern {
  std::string net = "*";
  std::string job = "*";

  [[nodiscard]] bool matches(const QualifiedName& name) const;

  friend bool operator==(const JobPattern&, const JobPattern&) = default;
};

/// STEP or STEP.PROCSTEP, in which `*` stands for any letters.
struct StepPattern {
  std::string step{};
  std::string procstep{};

  /// A plain name with no PROCSTEP stands for the first step of a procedure, and not for the others.
  [[nodiscard]] bool matches(const EffectiveJob& job, StepIndex index) const;
  friend bool operator==(const StepPattern&, const StepPattern&) = default;
};

/// A `job` or a `program` statement.
struct ScriptLine {
  JobPattern pattern{};
  std::optional<int> attempt{};
  Behaviour behaviour{};
  StepPattern step{};     ///< Empty unless the line is about some steps of the job.
  std::string program{};  ///< A pattern; empty in a `job` statement.
  std::vector<JclSource> submits{};

  [[nodiscard]] bool is_about_whole_job() const { return step.step.empty() && program.empty(); }
  /// For a line that is not.
  [[nodiscard]] bool matches_step(const EffectiveJob& job, StepIndex index) const;
  friend bool operator==(const ScriptLine&, const ScriptLine&) = default;
};

}  // namespace djc
