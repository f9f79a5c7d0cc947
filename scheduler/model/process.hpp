#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/model/code_comparison.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/start_time.hpp"

namespace djc {

// Connect:Direct Processes.

/// `jump` is GOTO, the way round an ELSE block, and EXIT.
enum class StepKind : std::uint8_t { copy, run_job, run_task, submit, test, jump };
constexpr auto words(StepKind /*tag*/) {
  return spellings("COPY", "RUN JOB", "RUN TASK", "SUBMIT", "IF", "GOTO");
}

/// One statement, with its symbols replaced.
struct ProcessStep {
  StepKind kind = StepKind::copy;
  Name label{};
  std::uint32_t line = 0;
  /// Its parameters as text. For SUBMIT, and for a step that submits a job, DSN says what.
  ControlStatement settings{Verb::transfer};
  std::string jobs{};  ///< The data set of JCL that it submits.
  bool on_snode = false;
  std::uint32_t tested = 0;  ///< The step whose code an IF compares.
  Comparison comparison = Comparison::eq;
  std::int32_t value = 0;
  std::uint32_t target = 0;  ///< Where a jump goes, or an IF that is false.

  [[nodiscard]] bool takes_time() const { return kind == StepKind::copy || kind == StepKind::run_task; }
};

enum class ProcessHold : std::uint8_t { no, yes, call };
constexpr auto words(ProcessHold /*tag*/) { return spellings("NO", "YES", "CALL"); }
enum class Retain : std::uint8_t { no, yes, initial };
constexpr auto words(Retain /*tag*/) { return spellings("NO", "YES", "INITIAL"); }

/// A Process as one submission has it: the submitter's keywords and symbols are in it.
struct ProcessDefinition {
  static constexpr Duration unlimited = Duration::max();

  Name name{};
  std::string file{};
  std::uint32_t line = 0;
  Name snode{};
  ProcessHold hold = ProcessHold::no;
  Retain retain = Retain::no;
  StartTime start{};
  int priority = 10;
  int session_class = 1;
  bool requeue = false;
  std::optional<Duration> max_delay{};
  ControlStatement settings{Verb::transfer};
  std::vector<ProcessStep> steps{};
  std::string fault{};  ///< The first error in it; empty if there is none.
};

using SharedProcess = std::shared_ptr<const ProcessDefinition>;

enum class ProcessState : std::uint8_t { held, waiting, running, completed, deleted };
constexpr auto words(ProcessState /*tag*/) {
  return spellings("held", "waiting", "running", "completed", "deleted");
}

/// The state, with its reason.
enum class ProcessPhase : std::uint8_t {
  held,
  held_for_call,
  held_in_error,
  retained,
  timed,
  queued,
  running,
  completed,
  deleted
};
constexpr auto words(ProcessPhase /*tag*/) {
  return spellings("held", "held-for-call", "held-in-error", "retained", "timed", "queued", "running",
                   "completed", "deleted");
}

struct Process {
  ProcessNumber number{};
  SharedProcess definition{};
  Name node{};  ///< The PNODE.
  ProcessPhase phase = ProcessPhase::queued;
  std::optional<Time> due{};  ///< When it is to start, or its step to end.
  std::optional<Time> started{};
  std::optional<Time> ended{};
  std::uint32_t step = 0;
  std::vector<std::int32_t> codes{};  ///< Of each step in this run.
  Outcome step_outcome{};
  std::optional<std::int32_t> rc{};  ///< Of its latest run.
  int session = 0;
  JobNumber by_job{};
  ProcessNumber by_process{};
  std::optional<Time> awaited_until{};  ///< While `by_job` waits for it, because of MAXDELAY.

  [[nodiscard]] Name name() const { return definition->name; }
  [[nodiscard]] bool unfinished() const { return phase < ProcessPhase::completed; }
  [[nodiscard]] ProcessState state() const {
    if (phase <= ProcessPhase::retained) return ProcessState::held;
    return phase <= ProcessPhase::queued
               ? ProcessState::waiting
               : from_word<ProcessState>(word(phase)).value_or(ProcessState::running);
  }

  friend bool operator==(const Process&, const Process&) = default;
};

/// A `sessions` statement.
struct SessionLimit {
  Name node{};
  int most = 0;

  friend bool operator==(const SessionLimit&, const SessionLimit&) = default;
};

}  // namespace djc
