#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "scheduler/model/deadline.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/enum_set.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/job_id.hpp"
#include "scheduler/model/outcome.hpp"
#include "scheduler/model/step_run.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

enum class JobState : std::uint8_t {
  held,
  ready,
  running,
  completed,
  abended,
  flushed,
  cancelled,
  rejected,
  transmitted,
};
constexpr auto words(JobState /*tag*/) {
  return spellings("held", "ready", "running", "completed", "abended", "flushed", "cancelled", "rejected",
                   "transmitted");
}

/// Holds are separate: releasing one leaves the others.
enum class Hold : std::uint8_t {
  nhold,         ///< A count above 0.
  net_operator,  ///< OPHOLD=YES, NRCMP=HOLD or *F N,ID=n,J=j,H.
  net,           ///< *F N,ID=n,H.
  job_operator,  ///< TYPRUN=HOLD, //*MAIN HOLD=YES, *F J=j,H or M7.
  restart,       ///< M7: until its main is restored.
  dependencies,  ///< G3: one is pending.
  group,         ///< G7: HOLD=YES or $H G.
  group_error,   ///< G6: ONERROR=STOP.
  concurrent,    ///< G8: another job of its set may not start yet.
  until,         ///< G9: HOLDUNTL.
};
constexpr auto words(Hold /*tag*/) {
  return spellings("nhold", "net-operator", "net", "operator", "restart", "dependencies", "group",
                   "group-error", "concurrent", "until");
}
using Holds = EnumSet<Hold, std::uint16_t>;

/// Why a job ended.
enum class Ending : std::uint8_t {
  ran,
  scanned,
  transmitted,
  invalid,              ///< N15
  duplicate,            ///< N8
  own_policy,           ///< N6: its NORMAL=F or ABNORMAL=F met a completion.
  predecessor_flushed,  ///< N6
  already_completed,    ///< N10: NRCMP=FLSH.
  network_command,      ///< N13
  job_command,          ///< N14
  site_rejection,       ///< S5
  output_limit,         ///< M3
  system_failure,       ///< M7
  not_run,              ///< A log says that a JCL error kept it from starting.
  purged,               ///< A log says that it has left the system, and not why.
  dependency,           ///< G4: flushed.
  concurrent_set,       ///< G8: flushed with another job of its set.
  group_error,          ///< G6: ONERROR=FLUSH.
  group_command,        ///< G7
  no_group,             ///< G2: rejected, as are the next two.
  not_listed,
  not_in_error,  ///< G5: its group has had this job already.
};
constexpr auto words(Ending /*tag*/) {
  return spellings("ran", "scanned", "transmitted", "invalid", "duplicate", "own-policy",
                   "predecessor-flushed", "already-completed", "network-command", "job-command", "misfit",
                   "output-limit", "system-failure", "not-run", "purged", "dependency", "concurrent-set",
                   "group-error", "group-command", "no-group", "not-listed", "not-in-error");
}

constexpr bool is_rejection_by_group(Ending ending) { return ending >= Ending::no_group; }

/// What a real log has said of a job.
enum class LogFact : std::uint8_t {
  read,
  started,
  ended,
  closed,  ///< Its very last message has come. That of an abend is often followed by another.
};
constexpr auto words(LogFact /*tag*/) { return spellings("read", "started", "ended", "closed"); }

/// When something happened. `order` tells apart the happenings of one second; 0 means "not yet".
struct Moment {
  Time time{};
  std::uint64_t order = 0;

  explicit operator bool() const { return order != 0; }
  [[nodiscard]] std::optional<Time> when() const { return order != 0 ? std::optional(time) : std::nullopt; }

  friend bool operator==(const Moment&, const Moment&) = default;
};

/// One submission of a job.
struct Job {
  SharedDefinition definition{};
  /// Of its latest start, to its planned end. Null if it has just one step, or if every code is 0 and no line
  /// names a step; see step_results_of().
  std::shared_ptr<const StepResults> step_results{};
  Name name{};
  Name net{};  ///< The NETID or the job group that it coded, even if it was not admitted.
  Name node{};
  Name job_class{};
  Name system{};  ///< The main of its latest start.
  Time read{};
  Moment started{};  ///< The latest.
  Moment ended{};
  Time signalled{};           ///< When it issued the DJC WTO; see signal_time().
  std::int64_t warnings = 0;  ///< The limit thresholds reached in all its starts.
  [[no_unique_address]] Outcome outcome{};
  JobNumber number{};
  JobId real_id{};      ///< Empty until a log gives it.
  NetworkId network{};  ///< The network of which it is a member.
  EntryId entry{};      ///< None for a member that N10 has cut off.
  GroupId group{};      ///< The job group of which it is a member.
  JobNumber cause{};    ///< The job that flushed it, or that it duplicates.
  ProcessNumber by_process{};
  JobNumber by_job{};  ///< The job that submitted it (P8).
  /// How long before it was read the night began to wait for it. Its deadline counts from then.
  std::chrono::duration<std::int32_t> awaited_for{};
  Restart restart{};
  std::int32_t nhold = 0;  ///< Its entry's count; frozen when the job ends.
  std::int32_t starts = 0;
  std::uint8_t priority = 0;
  JobState state = JobState::held;
  EnumSet<LogFact> logged{};
  Holds holds{};
  bool in_real_night = false;  ///< As State::follows_log.
  Ending ending = Ending::ran;
  /// Its definition has a node, a procedure call, or controls that affect scheduling. If not, the engine need
  /// not fetch it.
  bool needs_definition = false;
  bool has_step_effects = false;  ///< These two say the same of its steps and of its data sets.
  bool has_locks = false;
  bool is_concurrent = false;                    ///< G8: it starts with its set.
  bool is_automatic_rerun = false;               ///< By the operator of a forecast.
  std::optional<Completion> completion_given{};  ///< The completion that its successors were given.

  void define(SharedDefinition coded) {
    definition = std::move(coded);
    needs_definition =
        definition->controls.affect_scheduling() || !definition->node.empty() || definition->calls_procedure;
    has_step_effects = definition->effective().has_step_effects();
    has_locks = !definition->effective().locks.empty() && definition->executes();
  }

  [[nodiscard]] JobId id() const { return real_id.empty() ? JobId::own(number, in_real_night) : real_id; }
  /// Its latest start is one that a log has shown.
  [[nodiscard]] bool is_followed() const { return logged.has(LogFact::started); }
  [[nodiscard]] bool waiting() const { return state == JobState::held || state == JobState::ready; }
  [[nodiscard]] bool unfinished() const { return waiting() || state == JobState::running; }
  [[nodiscard]] bool in_network() const { return network != NetworkId::none; }
  [[nodiscard]] bool has_entry() const { return entry != EntryId::none; }
  [[nodiscard]] bool in_group() const { return group != GroupId::none; }
  /// G9: none if it has no HOLDUNTL.
  [[nodiscard]] std::optional<Time> held_until() const {
    const auto* coded = needs_definition ? definition->find<Deadline>(Verb::schedule, "HOLDUNTL") : nullptr;
    if (coded == nullptr) return std::nullopt;
    if (coded->relative) return read + coded->time;
    const Time time = coded->date.value_or(date_of(read)) + coded->time;
    return time < read && !coded->date ? time + std::chrono::days(1) : time;
  }
  /// None unless it gave its completion while it ran.
  [[nodiscard]] std::optional<Time> signal_time() const {
    return completion_given && signalled != Time() ? std::optional(signalled) : std::nullopt;
  }
  /// A job that is only scanned completes too, but has not run.
  [[nodiscard]] bool has_done_its_work() const {
    return state == JobState::completed && ending != Ending::scanned;
  }
  /// Rejected for what its cards say.
  [[nodiscard]] bool faulty() const { return ending == Ending::invalid || ending == Ending::site_rejection; }
  /// One of the home site's.
  [[nodiscard]] bool needs_initiator() const {
    return !is_concurrent && (!needs_definition || (definition->node.empty() && definition->executes()));
  }
  /// M4. A rejected job has one too, and misses it.
  [[nodiscard]] std::optional<Time> deadline() const {
    if (!needs_definition || state == JobState::transmitted) return std::nullopt;
    const Deadline* coded = definition->deadline();
    if (coded == nullptr) return std::nullopt;
    return deadline_time(*coded, coded->relative ? read : read - awaited_for);
  }
  [[nodiscard]] QualifiedName qualified_name() const { return {net, name}; }

  friend bool operator==(const Job&, const Job&) = default;
};

}  // namespace djc
