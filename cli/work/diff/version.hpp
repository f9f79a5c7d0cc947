#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cli/results/diff.hpp"
#include "cli/work/design/design_set.hpp"

namespace djc {

/// One side of a `diff`. All its files are read when it is made, so they need not outlive that.
class Version {
 public:
  /// A job with an error, or with cards that djc passed over. What it says may change although its design
  /// does not.
  struct PartlyRead {
    std::string cause;
    std::string cards{};
  };

  /// One design of it: a night, or all that was given.
  struct Part {
    std::string night;
    const Design* design;
    std::vector<Finding> findings;  ///< Of `check`.
    std::map<QualifiedName, DeadlineMargin> deadlines;
    std::map<QualifiedName, PartlyRead> partly_read;
    std::vector<CalendarDay> days;
  };

  Version(const DesignDecks& designs, const ReadSettings& input, Observer& observer);
  /// Null if it has no such night.
  [[nodiscard]] const Part* night(const std::string& name) const;
  void leak() { designs_->leak(); }

  std::vector<Part> parts;
  Omissions unseen;
  std::vector<std::string> disabled_rules;

 private:
  std::unique_ptr<DesignSet> designs_;
};

}  // namespace djc
