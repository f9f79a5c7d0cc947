#pragma once

#include <deque>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cli/results/check.hpp"
#include "cli/work/design/design_reader.hpp"

namespace djc {

/// The decks of each design that is judged on its own.
using DesignDecks = std::vector<std::vector<Deck>>;

/// The paths, as one design; or the night that the user has named; or else every night.
DesignDecks designs_of(const std::vector<std::string>& paths, const ReadSettings& input);

/// One that `all` has already only gets this night too. Both lists are sorted by identity_of().
void add_findings_of(const std::string& night, const std::vector<Finding>& findings,
                     std::vector<Finding>& all);

/// Reads designs that may share their files.
class DesignSet {
 public:
  struct Entry {
    Entry(DesignSource source, const ReadSettings& input, Observer& observer);

    std::string night;  ///< Empty if it is none.
    DesignReader reader;
    std::vector<Finding> findings;  ///< Of the last check_each().
    std::optional<std::set<std::pair<std::string_view, QualifiedName>>>
        places;  ///< Of its jobs, once they are needed.
  };

  /// A night reads each of `texts` in place of its file. `skipped` are the files that were left out of them.
  DesignSet(DesignDecks designs, const ReadSettings& input, Observer& observer, std::vector<Deck> texts = {},
            const Omissions& skipped = {});

  /// Leaves the findings of each design in its entry, and returns what the checks did not see.
  Omissions check_each(const std::vector<std::string>& disabled);
  /// Checks each. A finding is told once, with its nights.
  CheckResult check(const std::vector<std::string>& disabled);
  /// Notes in each finding the nights of this set that have its job, but would not make its fix. To be called
  /// after a check.
  void note_objections(std::vector<Finding>& findings);
  /// Saves the time of freeing a million jobs. The set is of no use afterwards.
  void leak();

  [[nodiscard]] std::deque<Entry>& entries() { return entries_; }

 private:
  void count_jobs(CheckResult& result) const;

  NightReader nights_;
  std::deque<Entry> entries_;
};

/// Gives the observer what the readers have found, for a command that does not check.
void report_findings_once(DesignSet& designs, const std::vector<std::string>& disabled, Observer& observer);

}  // namespace djc
