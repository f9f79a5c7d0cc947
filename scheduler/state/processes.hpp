#pragma once

#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "scheduler/model/process.hpp"
#include "scheduler/state/script.hpp"
#include "scheduler/state/table.hpp"

namespace djc {

/// The Processes in memory, and their queues. No rules live here.
class Processes {
 public:
  /// Numbers it. References to other Processes do not survive this.
  Process& add(Process process);
  void restore(const Process& process);
  void resume_after(ProcessNumber last) { rows_.resume_after(last); }

  [[nodiscard]] bool contains(ProcessNumber number) const { return rows_.contains(number); }
  Process& operator[](ProcessNumber number) { return rows_[number]; }
  const Process& operator[](ProcessNumber number) const { return rows_[number]; }
  [[nodiscard]] std::span<const Process> all() const { return rows_.rows(); }

  /// A Process is taken out of the queues before it changes, and put back afterwards.
  void index(const Process& process) { update(process, true); }
  void unindex(const Process& process) { update(process, false); }

  /// The Processes that wait for a session with one SNODE, or have one.
  struct Partner {
    std::map<int, std::set<std::pair<int, ProcessNumber>>> queued;  ///< By class; then by priority, negated.
    std::set<ProcessNumber> awaiting_call;
    std::set<int> sessions;  ///< The numbered ones that are in use.
    int running = 0;
  };

  std::set<std::pair<Time, ProcessNumber>> timers;
  int awaited_timers = 0;  ///< C3: those that `run` waits for.
  std::map<Name, Partner> partners;
  std::set<Name> partners_to_try;  ///< The partners for which a Process may now be able to start.
  std::set<std::pair<JobNumber, ProcessNumber>> awaited;

  std::vector<SessionLimit> session_limits;
  Script script;  ///< The `step` statements.
  std::map<QualifiedName, int> step_starts;

 private:
  void update(const Process& process, bool in);

  Table<ProcessNumber, Process> rows_;
};

}  // namespace djc
