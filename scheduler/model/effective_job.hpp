#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/model/data_use.hpp"
#include "scheduler/model/step.hpp"
#include "scheduler/model/submission.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

/// JOBRC
enum class JobCode : std::uint8_t { highest, last, of_step };
constexpr auto words(JobCode /*tag*/) { return spellings("MAXRC", "LASTRC", "STEP"); }

/// The parts of an effective job that most jobs do not have.
struct StepLogic {
  std::vector<CodeTest> job_tests{};  ///< COND on the JOB statement.
  std::vector<IfStatement> ifs{};
  JobCode job_code = JobCode::highest;
  StepIndex job_code_step = 0;
  Restart restart{};
  std::vector<Submission> submissions{};
  std::vector<StepIndex> transfer_steps{};  ///< The step of each SUBMIT command of DMBATCH, in order.
  std::vector<std::string> member_files{};
  std::vector<UnknownData> unknown_data{};
  bool counts_generations_by_step = false;  ///< GDGBIAS=STEP
  bool has_jcl_error = false;               ///< One with which djc still simulates the job.
  friend bool operator==(const StepLogic&, const StepLogic&) = default;
};

/// A job's steps and data sets, with procedures, INCLUDE groups, symbols and overrides worked in (P1).
struct EffectiveJob : StepLogic {
  std::vector<Step> steps{};
  std::vector<DataUse> uses{};  ///< By step.
  std::vector<DataLock> locks{};

  /// Makes `locks` from `uses`.
  void derive_locks();

  /// The first step of that name. A name with no PROCSTEP also stands for the first step of a procedure.
  [[nodiscard]] std::optional<StepIndex> find(const StepName& name) const;
  /// None if the job has no such step.
  [[nodiscard]] std::optional<Restart> restart_at(const StepName& name) const;
  /// Its name; or, if it has none, its number in brackets.
  [[nodiscard]] std::string label_of(StepIndex step) const;
  /// Whether a run in which no line names a step or a program can do more than take its time.
  [[nodiscard]] bool has_step_effects() const;

  friend bool operator==(const EffectiveJob&, const EffectiveJob&) = default;
};
using SharedEffectiveJob = std::shared_ptr<const EffectiveJob>;

/// Whether a program's name suggests that it is there to make its job abend.
bool is_named_like_abend(Name program);

}  // namespace djc
