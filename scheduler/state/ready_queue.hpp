#pragma once

#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include <tsl/robin_map.h>

#include "scheduler/model/job.hpp"
#include "scheduler/model/site.hpp"
#include "scheduler/state/min_heap.hpp"

namespace djc {

/// A job's place in the order of selection (S2): the highest priority first, then the lowest number.
class QueuePosition {
 public:
  explicit QueuePosition(const Job& of) : QueuePosition(of.priority, of.number) {}
  QueuePosition(int priority, JobNumber job)
      : bits_(static_cast<std::uint64_t>(max_priority - priority) << 32U | value_of(job)) {}

  [[nodiscard]] int priority() const { return max_priority - static_cast<int>(bits_ >> 32U); }
  [[nodiscard]] JobNumber job() const { return static_cast<JobNumber>(bits_); }

  friend auto operator<=>(QueuePosition, QueuePosition) = default;

 private:
  std::uint64_t bits_;
};

/// What a job needs in order to start. If one job cannot be placed, no other with the same needs can.
struct JobNeeds {
  Name node{};       ///< Empty at home.
  Name job_class{};  ///< Empty if the job needs no initiator of the site's.
  MainSet mains = 0;
  Name library{};       ///< From which it calls a procedure.
  JobNumber updater{};  ///< The job itself, if it also updates a library: it does not wait for itself.

  static JobNeeds of(const Site& site, const Job& job);
  friend auto operator<=>(const JobNeeds&, const JobNeeds&) = default;
};

/// The ready jobs, in one queue for each set of needs, so that selection looks only at the head of each.
/// While a job of the same name runs (S4), a job waits outside its queue.
class ReadyQueue {
 public:
  void add(const Job& job, const JobNeeds& needs);
  void remove(const Job& job, const JobNeeds& needs);
  void wait_for_name(const Job& job, const JobNeeds& needs);

  /// The best job with these needs that does not wait for its name.
  [[nodiscard]] std::optional<QueuePosition> head(const JobNeeds& needs) const;
  /// Adds that of every queue.
  void add_heads(std::vector<QueuePosition>& heads) const;
  /// The best ready job of a group, whether it waits for its name or not.
  [[nodiscard]] std::optional<QueuePosition> best_of(const Site& site, Name group) const;

  void take_name(const Job& job);
  void free_name(const Job& job);
  /// The running job of the same name on the same node, or none.
  [[nodiscard]] JobNumber running_namesake(const Job& job) const;

 private:
  struct Queue {
    MinHeap<QueuePosition> next;
    std::set<QueuePosition> awaiting_name;
  };

  static QualifiedName name_on_node(const Job& job) { return {job.node, job.name}; }
  void wake_waiters(const QualifiedName& name);

  std::map<JobNeeds, Queue> queues_;
  std::set<std::tuple<QualifiedName, JobNeeds, QueuePosition>> awaiting_name_;
  tsl::robin_map<QualifiedName, JobNumber> running_;
};

}  // namespace djc
