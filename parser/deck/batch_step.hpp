#pragma once

#include <string>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "parser/cards/symbols.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/start_time.hpp"

namespace djc {

/// C4: finds the Processes that a job's DMBATCH steps submit, and adds them to its controls.
class BatchSteps {
 public:
  BatchSteps(JobDefinition& job, DateForm date_form) : job_(job), date_form_(date_form) {}

  /// For each of the job's own JCL statements. Faults in the commands are warnings on the SYSIN statement,
  /// since JES3 does not see them.
  void take(CardStatement& statement, const Symbols& symbols);
  /// For a statement inside an in-stream procedure.
  void note_ignored(const CardStatement& statement);

  Omissions omissions;  ///< The commands that were not read.

 private:
  void read_commands(CardStatement& sysin);
  void read_command(CardStatement& command);
  void note_unread(const CardStatement& statement, std::string_view where);

  JobDefinition& job_;
  DateForm date_form_;
  bool in_step_ = false;
  bool in_libraries_ = false;
  bool in_commands_ = false;
  std::size_t first_ = 0;  ///< This step's first control.
  std::string libraries_;
};

}  // namespace djc
