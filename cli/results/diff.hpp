#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/analysis/comparison.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// Each item once, with the nights of a project that have it.
template <typename Item>
using ByNights = std::map<Item, std::vector<std::string>>;

struct ChangedJob {
  QualifiedName name;
  std::vector<KeywordChange> keywords;

  friend auto operator<=>(const ChangedJob&, const ChangedJob&) = default;
};

/// How a deadline fares on a night with no abend.
struct DeadlineMargin {
  Time deadline{};
  std::optional<Duration> margin{};  ///< None if the job never completes.

  friend auto operator<=>(const DeadlineMargin&, const DeadlineMargin&) = default;
};

struct DeadlineChange {
  [[nodiscard]] bool is_change() const { return before != after; }

  QualifiedName job;
  // None if the job has no deadline there, or the run times that lead to it are not known.
  std::optional<DeadlineMargin> before;
  std::optional<DeadlineMargin> after;

  friend auto operator<=>(const DeadlineChange&, const DeadlineChange&) = default;
};

/// What a change does to a design.
struct DiffResult {
  [[nodiscard]] bool is_same() const {
    return undecided.empty() && nights_moved.empty() && nights_added.empty() && nights_removed.empty() &&
           jobs_added.empty() && jobs_removed.empty() && jobs_changed.empty() && findings_new.empty() &&
           findings_gone.empty() && deadlines_affected() == 0;
  }
  [[nodiscard]] std::size_t deadlines_affected() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(deadlines, [](const auto& one) { return one.first.is_change(); }));
  }

  std::vector<std::string> nights{};  ///< Those that were compared.
  std::vector<std::string> nights_added{};
  std::vector<std::string> nights_removed{};
  std::vector<std::string> nights_moved{};  ///< To other days.
  ByNights<QualifiedName> jobs_added{};
  ByNights<QualifiedName> jobs_removed{};
  ByNights<ChangedJob> jobs_changed{};
  ByNights<NamePair> edges_added{};
  ByNights<NamePair> edges_removed{};
  ByNights<NamePair> order_lost{};
  /// For such a pair: the data sets that both jobs use, and one changes.
  std::map<NamePair, std::vector<std::string>> data_at_risk{};
  std::vector<Finding> findings_new{};
  std::vector<Finding> findings_gone{};
  ByNights<DeadlineChange> deadlines{};
  ByNights<std::string> undecided{};  ///< What could not be compared, and why.
  Omissions unseen{};
};

}  // namespace djc
