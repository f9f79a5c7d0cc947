#pragma once

#include <optional>
#include <vector>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Checks how a job's JCL statements fit together: names, IF and ENDIF, PROC and PEND.
class StructureCheck {
 public:
  void take(CardStatement& statement);
  /// The faults that only the end of the job shows. Nothing may be taken after this.
  std::vector<Finding> finish();

  [[nodiscard]] bool in_procedure() const { return open_procedure_.has_value(); }

 private:
  struct OpenIf {
    Finding if_unclosed;
    bool has_else = false;
  };

  void take_condition(CardStatement& statement);
  void take_procedure(CardStatement& statement);

  std::vector<OpenIf> open_ifs_;
  bool too_deep_ = false;
  std::optional<Finding> open_procedure_;  ///< What to report if no PEND comes.
};

}  // namespace djc
