#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "scheduler/analysis/remedy.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// A deadline whose job ends at another time, or not at all, because of a failure.
struct DeadlineImpact {
  [[nodiscard]] bool is_met_without() const { return done_without && *done_without <= deadline; }
  [[nodiscard]] bool is_met_with() const { return done_with && *done_with <= deadline; }

  Job job;
  Time deadline{};
  std::optional<Time> done_without{};  ///< If the failed job completes, or has been resubmitted by now.
  std::optional<Time> done_with{};     ///< If no one acts on the failure.
};

/// How the night in which a job fails differs from the one in which it does not.
struct Harm {
  [[nodiscard]] std::size_t deadlines_lost() const;

  Job job{};  ///< As it has ended.
  std::vector<Job> held{};
  std::vector<Job> flushed{};
  std::vector<Job> unsubmitted{};  ///< A job or a Process submits them only if it does not fail.
  std::vector<Job> recovery{};     ///< They run only if it fails.
  std::vector<DeadlineImpact> deadlines{};
};

struct Impact {
  Harm harm{};
  bool has_failed = false;  ///< Already, and not just in this answer.
  /// The last time at which a resubmission meets every deadline that the failure puts at risk.
  std::optional<Time> resubmit_by{};
  /// If even a resubmission at once misses some of them: those, and the last time that meets the others.
  std::vector<Job> lost_anyway{};
  std::optional<Time> save_others_by{};
  std::optional<Remedy> first_remedy{};  ///< The resubmission at once.
  std::optional<Remedy>
      last_remedy{};  ///< The one at that last time, by when the network may have been purged.
  std::vector<Job>
      made_late{};  ///< They meet their deadlines unless one of these resubmissions takes their place.
  std::size_t held_anyway = 0;  ///< For other causes.
};

/// For a job that has abended or been cancelled, or that is still to end. Throws Refusal for any other.
Impact impact_of(const State& present, const JobRef& ref);

struct HarmTotals {
  Job job{};
  std::size_t deadlines_lost = 0;
  std::size_t held = 0;  ///< With those that are never submitted.
  std::size_t flushed = 0;
  std::size_t recovery = 0;
};

/// Every job that is still to end, the worst first. `progress` is called now and then, on the caller's
/// thread.
std::vector<HarmTotals> rank_by_harm(const State& present, std::size_t threads,
                                     const std::function<void(std::size_t done, std::size_t all)>& progress);

}  // namespace djc
