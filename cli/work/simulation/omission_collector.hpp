#pragma once

#include <cstddef>
#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "parser/deck/job_builder.hpp"
#include "scheduler/model/behaviour.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/awaited_jobs.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// Gathers all that an answer does not take into account, so that no command has to know the kinds.
class OmissionCollector {
 public:
  /// A card that only these rules report is listed, but does not fail --strict.
  explicit OmissionCollector(std::vector<std::string> disabled_rules = {})
      : disabled_rules_(std::move(disabled_rules)) {}

  /// Each is kept once.
  void add(Omission omission);
  /// Only if it tells of something that was passed over.
  void add(const Finding& finding);
  void add(const ReadJob& job);
  /// The file is a site, a procedure or the like, so it need not hold a job.
  void note_use_of(const std::string& file);

  /// To be called before the statement is applied. It must outlive the events that it causes.
  void note(const State& state, const Statement& statement);
  void note(const State& state, const Event& event);
  void note(const State& state, const NoEffectOrder& order);
  /// For a job group that has been read.
  void note(const JobDefinition& group, const std::string& rejection);
  /// For the `job` and `step` lines that a store has kept.
  void note_stored_lines(const State& state, std::span<const ScriptLine> of_project);

  /// What still holds in that state, by kind. A job that was rejected may have been submitted again by then.
  [[nodiscard]] Omissions omissions(const State& state) const;

 private:
  struct Line {
    ScriptLine script;
    bool is_step = false;
    std::uint64_t since = 0;  ///< The order of the latest Moment when it was applied.
    std::string file{};
    std::uint32_t line = 0;
    std::string text{};
  };

  void note_abend_programs(const Job& job);
  void note_unread_logs(const Follow& follow);
  void note_restart(const Job& job);
  /// Empty if it has an effect.
  [[nodiscard]] std::string_view why_no_effect(const State& state, std::span<const AwaitedJob> awaited,
                                               const Line& line) const;
  [[nodiscard]] bool is_overridden(const Line& line, const Job& job) const;

  std::vector<std::string> disabled_rules_;
  Omissions omissions_;
  std::set<std::tuple<OmissionKind, std::string, std::uint32_t, std::string>> known_;
  std::set<std::string> used_files_;
  std::vector<Line> lines_;
  std::vector<std::size_t> patterns_;  ///< The `job` lines among them that have a `*`.
  const Statement* statement_ = nullptr;
};

inline constexpr std::string_view duplicate_cause = "its network has a job of that name already";

Omission rejection_of(const JobDefinition& job, std::string_view cause);
Omission lack_of_run_time(const JobDefinition& job);
/// D1: where the jobs may use data sets that djc cannot name.
Omissions unknown_data_of(std::span<const JobDefinition* const> jobs);
/// If some job has a deadline: the unfinished jobs for which no line gives a run time.
Omissions untimed_jobs(const State& state);

/// If the state follows a log: those, and the jobs that are overdue.
Omissions unknown_ends_of_real_jobs(const State& state);

}  // namespace djc
