#pragma once

#include <list>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "parser/cards/symbols.hpp"
#include "parser/library/libraries.hpp"
#include "parser/steps/step_builder.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/site.hpp"

namespace djc {

/// Follows one job's JCLLIB, SET, INCLUDE and procedure calls, and gives each statement that it meets, with
/// its symbols replaced, to the builder of the steps. With no library, a name that it cannot resolve is no
/// fault.
class Expansion {
 public:
  Expansion(JobDefinition& job, const Site& site, Libraries& libraries)
      : steps(job, findings, omissions), job_(job), site_(site), libraries_(libraries) {}

  /// For each JCL statement and comment of the job, in order.
  void take(const CardStatement& statement, bool in_procedure);

  [[nodiscard]] const Symbols& symbols() const { return symbols_; }

  /// To be called after the last statement.
  void finish();

  std::vector<Finding> findings;
  std::vector<const Member*> used;  ///< The cataloged members, once each.
  Omissions omissions;
  StepBuilder steps;

 private:
  struct Frame {
    const Member* member;
    bool is_procedure;
    std::uint32_t file;  ///< As in a CardPlace.
    /// The symbols that the call or the PROC statement assigns, with the values that they have outside.
    std::map<std::string, std::optional<std::string>> shadowed{};
    std::size_t next = 0;
  };

  void perform(const CardStatement& statement);
  void begin_job(const CardStatement& statement);
  EffectiveStatement effective(const CardStatement& statement);
  std::string_view data_of(const EffectiveStatement& statement);
  void assign_for_procedure(std::string_view operands);
  void call(const CardStatement& statement);
  void include(const CardStatement& statement);
  const Member* search(const CardStatement& statement, std::string_view coded, const std::string& name);
  void enter(const CardStatement& statement, const Member& member);
  std::uint32_t number_of_file(const Member& member);
  void note_not_found(const CardStatement& statement, const std::string& name);
  void leave();
  void report(const CardStatement& statement, Severity severity, std::string_view rule, Span span,
              const std::string& message, const std::string& help);

  JobDefinition& job_;
  const Site& site_;
  Libraries& libraries_;
  std::vector<std::string> order_;  ///< Of JCLLIB.
  std::list<Member> in_stream_;
  Symbols symbols_;
  std::vector<Frame> frames_;
  std::size_t entered_ = 0;
};

}  // namespace djc
