#pragma once

#include <list>
#include <set>
#include <string>
#include <vector>

#include "parser/cards/symbols.hpp"
#include "parser/library/libraries.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/site.hpp"

namespace djc {

/// Follows one job's JCLLIB, SET, INCLUDE and procedure calls. With no library, a name that it cannot resolve
/// is no fault.
class Expansion {
 public:
  Expansion(JobDefinition& job, const Site& site, Libraries& libraries)
      : job_(job), site_(site), libraries_(libraries) {}

  /// For each JCL statement of the job, in order.
  void take(const CardStatement& statement, bool in_procedure);

  [[nodiscard]] const Symbols& symbols() const { return symbols_; }

  std::vector<Finding> findings;
  std::vector<const Member*> used;  ///< The cataloged members, once each.
  bool has_unread_include = false;
  Omissions not_found;

 private:
  struct Frame {
    const Member* member;
    bool is_procedure;
    Symbols symbols;  ///< Those in force outside it.
    std::string overrides;
    std::size_t next = 0;
  };

  void perform(const CardStatement& statement);
  void call(const CardStatement& statement);
  void include(const CardStatement& statement);
  const Member* search(const CardStatement& statement, std::string_view coded, const std::string& name);
  void enter(const CardStatement& statement, const Member& member);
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
