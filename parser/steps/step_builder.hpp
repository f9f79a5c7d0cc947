#pragma once

#include <cstdint>
#include <forward_list>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "parser/steps/access_cards.hpp"
#include "parser/steps/control_cards.hpp"
#include "parser/steps/dd_placement.hpp"
#include "parser/steps/draft.hpp"
#include "parser/steps/effective_statement.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// Makes the effective job (P1) from statements that come in the order in which z/OS would meet them.
class StepBuilder {
 public:
  StepBuilder(const JobDefinition& job, std::vector<Finding>& findings, Omissions& omissions)
      : job_(job), findings_(findings), omissions_(omissions) {
    scopes_.emplace_back();
  }

  /// Any statement but a call that is followed. `data` is its in-stream data.
  void take(const EffectiveStatement& statement, std::string_view data);
  /// The statement must last until the procedure is left.
  void enter_procedure(const EffectiveStatement& call);
  void leave_procedure();
  /// The job's own statement from which those that follow come.
  void set_job_line(std::uint32_t line) { job_line_ = line - job_.line; }

  /// Completes the draft's job.
  void finish(const TextOfDataSet& text_of);

  DraftJob draft;

 private:
  /// The job, or one call of a procedure.
  struct Scope {
    std::uint32_t number = 0;
    std::optional<EffectiveStatement> call{};
    std::string_view overrides{};  ///< The operands of the call, as its own caller has overridden them.
    StepIndex first_step = 0;
    DdPlacement dds{};
  };

  struct PendingAccess {
    AccessCard card;
    std::optional<StepIndex> step;
    Finding if_unmatched;
  };

  void take_dd(const EffectiveStatement& statement, std::string_view data);
  void report_name_faults(std::span<const DraftDd> dds);
  void take_job(const EffectiveStatement& statement);
  void take_exec(const EffectiveStatement& statement);
  void take_if(const EffectiveStatement& statement);
  void take_access_card(const EffectiveStatement& statement);
  std::string_view with_overrides(const EffectiveStatement& statement);
  void read_step_cond(const EffectiveStatement& statement, std::string_view operands, Step& step);
  void check_overridden_steps(const EffectiveStatement& call, const Scope& scope) const;
  void note_unevaluated(const EffectiveStatement& statement, std::string message);

  const JobDefinition& job_;
  std::vector<Finding>& findings_;
  Omissions& omissions_;
  std::pmr::vector<Scope> scopes_{draft.memory()};
  std::uint32_t calls_ = 0;
  std::uint32_t job_line_ = 0;
  std::optional<Clause> clause_;
  std::unique_ptr<CardStatement> job_statement_;  ///< Only if it names steps.
  std::vector<PendingAccess> access_cards_;
  std::forward_list<Finding> name_faults_;
};

}  // namespace djc
