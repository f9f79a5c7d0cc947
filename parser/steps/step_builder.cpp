#include "parser/steps/step_builder.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/steps/cond.hpp"
#include "parser/steps/data_set_name.hpp"
#include "parser/steps/data_uses.hpp"
#include "parser/steps/exec_operands.hpp"
#include "parser/steps/if_condition.hpp"
#include "parser/steps/internal_reader.hpp"
#include "parser/steps/jcl_keywords.hpp"
#include "parser/steps/job_operands.hpp"
#include "parser/steps/step_references.hpp"
#include "scheduler/model/step_run.hpp"

namespace djc {
namespace {

constexpr std::size_t usual_dds = 8;

/// A faulty name has its own error, and must still be fit to show and to store.
Name name_if_legal(std::string_view coded) { return is_name(coded) ? Name(coded) : Name(); }

}  // namespace

void StepBuilder::take(const EffectiveStatement& statement, std::string_view data) {
  const CardStatement& cards = statement.cards;
  switch (cards.operation) {
    case Operation::dd: return take_dd(statement, data);
    case Operation::exec: return take_exec(statement);
    case Operation::job: return take_job(statement);
    case Operation::if_then: take_if(statement); break;
    case Operation::otherwise:
      if (clause_) clause_->is_then = false;
      break;
    case Operation::end_if:
      if (clause_) clause_ = draft.job.ifs[clause_->statement].within;
      break;
    case Operation::output:
      return statement.for_each_operand(
          [&](const Operand& operand) { check_keyword(statement, operand.keyword); });
    default: return take_access_card(statement);
  }
  draft.others.push_back(
      {draft.steps.size(), name_if_legal(cards.name), cards.operation, statement.operands, statement.place});
}

void StepBuilder::take_dd(const EffectiveStatement& statement, std::string_view data) {
  DraftDd dd{.operands = DdOperands(statement.operands, &statement),
             .place = statement.place,
             .data = data,
             .data_offset = statement.cards.data_line - statement.cards.line()};
  if (std::optional<Finding> fault = fault_in_data_set_name(statement, dd.operands.data_set))
    dd.name_fault = &name_faults_.emplace_front(*std::move(fault));
  scopes_.back().dds.place(draft, scopes_.back().number, statement, dd);
}

void StepBuilder::report_name_faults(std::span<const DraftDd> dds) {
  for (const DraftDd& dd : dds) {
    if (dd.name_fault != nullptr) add_finding_once(findings_, *dd.name_fault);
  }
}

void StepBuilder::take_job(const EffectiveStatement& statement) {
  if (read_job_operands(statement, draft.job))
    job_statement_ = std::make_unique<CardStatement>(statement.cards);
  if (!has_symbol(statement.operands)) return;
  for (const std::string_view keyword : {"COND", "RESTART"}) {
    if (has_symbol(find_operand(statement.operands, keyword).value_or("")))
      note_unevaluated(statement, fmt::format("{} has a symbol with no value, so djc ignores it", keyword));
  }
}

std::string_view StepBuilder::with_overrides(const EffectiveStatement& statement) {
  const Scope& scope = scopes_.back();
  if (scope.overrides.empty()) return statement.operands;
  return draft.keep(overridden_exec(statement.operands, Name(statement.cards.name),
                                    draft.steps.size() == scope.first_step, scope.overrides));
}

void StepBuilder::enter_procedure(const EffectiveStatement& call) {
  check_exec_operands(call, true);
  const std::string_view overrides = with_overrides(call);
  scopes_.push_back({++calls_, call, overrides_steps(overrides) ? overrides : "",
                     static_cast<StepIndex>(draft.steps.size())});
}

void StepBuilder::check_overridden_steps(const EffectiveStatement& call, const Scope& scope) const {
  const auto steps = std::span(draft.steps).subspan(scope.first_step);
  // An override may also name the call of a nested procedure, or a step in a member that was not read.
  if (draft.has_unread_include || draft.steps.size() == max_steps ||
      std::ranges::any_of(steps, [&](const DraftStep& step) { return step.scope != scope.number; }))
    return;
  for (ListCursor list(call.operands); const auto item = list.next();) {
    const std::string_view keyword = split_operand(*item).keyword;
    const std::size_t dot = keyword.find('.');
    const std::string_view procstep = dot == std::string_view::npos ? "" : from(keyword, dot + 1);
    if (is_name(procstep) && std::ranges::count(steps, Name(procstep), &DraftStep::own_name) == 0)
      call.report(Severity::error, fault::bad_reference, procstep,
                  fmt::format("the procedure has no step {} to override", procstep),
                  "`djc show --steps` lists its steps");
  }
}

void StepBuilder::leave_procedure() {
  if (const Scope& scope = scopes_.back(); scope.call && !scope.overrides.empty())
    check_overridden_steps(*scope.call, scope);
  const DdPlacement overrides({scopes_.back().first_step, static_cast<StepIndex>(draft.steps.size())},
                              scopes_.back().number);
  scopes_.pop_back();
  scopes_.back().dds = overrides;
}

void StepBuilder::take_exec(const EffectiveStatement& statement) {
  const bool is_call = !procedure_of(statement.operands).empty();
  check_exec_operands(statement, is_call);
  Scope& scope = scopes_.back();
  const std::size_t index = draft.steps.size();
  if (index == max_steps) {
    if (scope.dds.step())
      statement.report_at(Severity::error, fault::bad_value, statement.cards.operation_span,
                          "the job has more than 255 steps", "split it");
    scope.dds = DdPlacement(StepRange(), 0);
    return;
  }
  const std::string_view operands = with_overrides(statement);
  const std::string_view program = is_call ? "" : find_operand(operands, "PGM").value_or("");
  if (program.starts_with("*.")) follow_references(draft, scope.number, std::nullopt, statement);
  const Name own_name = name_if_legal(statement.cards.name);
  const auto name_of_call = [](const Scope& of) {
    return of.call ? name_if_legal(of.call->cards.name) : Name();
  };
  Step step{.name = scope.call ? StepName{name_of_call(scopes_[1]), own_name} : StepName{own_name},
            .program = name_if_legal(program),
            .place = statement.place,
            .job_line = job_line_,
            .within = clause_,
            .is_unread_call = is_call};
  read_step_cond(statement, operands, step);
  draft.job.steps.push_back(std::move(step));
  const bool is_overridden = scope.call && operands != statement.operands;
  draft.steps.push_back({own_name, name_of_call(scope), scope.number, operands,
                         is_overridden ? std::optional(scope.call->place) : std::nullopt,
                         std::pmr::vector<DraftDd>(draft.memory())});
  draft.steps.back().dds.reserve(usual_dds);
  draft.has_unread_call = draft.has_unread_call || is_call;
  scope.dds = DdPlacement(StepRange::only(index), 0);
}

void StepBuilder::read_step_cond(const EffectiveStatement& statement, std::string_view operands, Step& step) {
  const std::string_view value = find_operand(operands, "COND").value_or("");
  if (value.empty()) return;
  if (has_symbol(value))
    return note_unevaluated(statement, "COND has a symbol with no value, so djc ignores it");
  // Its steps are looked up from where it is coded: on this statement, or on a call.
  const EffectiveStatement* origin = &statement;
  std::uint32_t scope = scopes_.back().number;
  for (std::size_t depth = scopes_.size(); depth-- > 1;) {
    const std::optional<EffectiveStatement>& call = scopes_[depth].call;
    if (!call || call->operands.find(value) == std::string_view::npos) continue;
    origin = &*call;
    step.has_cond_of_call = find_operand(call->operands, "COND") == value;
    scope = scopes_[step.has_cond_of_call ? depth - 1 : depth].number;
  }
  try {
    const CodedCond cond =
        read_cond(from(origin->operands, origin->operands.find(value)).substr(0, value.size()), false);
    step.after_abend = cond.after_abend;
    for (const auto& [code, comparison, name] : cond.tests)
      step.tests.push_back(
          {code, comparison, name.empty() ? CodeTest().steps : find_steps(draft, scope, name, *origin)});
  } catch (const BadValue&) {
    // It has been reported with the other operands of its statement.
  }
}

void StepBuilder::take_if(const EffectiveStatement& statement) {
  if (draft.job.ifs.size() == std::numeric_limits<decltype(Clause::statement)>::max()) return;
  std::optional<std::vector<ConditionTerm>> condition;
  try {
    condition = read_if_condition(statement.operands, [&](std::string_view name) {
      return find_steps(draft, scopes_.back().number, name, statement);
    });
    if (!condition)
      note_unevaluated(statement, "djc cannot evaluate this condition, and takes it to be true");
  } catch (const BadValue& bad) {
    statement.report(Severity::error, fault::syntax, bad.part, bad.cause, bad.remedy);
  }
  draft.job.ifs.push_back({condition.value_or(std::vector<ConditionTerm>{{.value = 1}}), clause_});
  clause_ = Clause{static_cast<std::uint16_t>(draft.job.ifs.size() - 1)};
}

void StepBuilder::take_access_card(const EffectiveStatement& statement) {
  std::optional<AccessCard> card = access_card_in(statement.cards);
  if (!card) return;
  Finding warning = statement.cards.finding(
      Severity::warning, fault::bad_directive, statement.cards.span_of(trim(statement.cards.operands())),
      fmt::format("the job has no DD statement {}, so this card is ignored", card->dds),
      "name DD, STEP.DD or STEP.PROCSTEP.DD");
  warning.file = statement.file;
  access_cards_.push_back({*std::move(card), scopes_.back().dds.step(), std::move(warning)});
}

void StepBuilder::note_unevaluated(const EffectiveStatement& statement, std::string message) {
  omissions_.push_back({OmissionKind::card, statement.file, statement.cards.line(), "", std::move(message)});
}

void StepBuilder::finish(const TextOfDataSet& text_of) {
  EffectiveJob& job = draft.job;
  if (job_statement_)
    read_step_operands({*job_statement_, job_statement_->operands(), {}, *job_.file, findings_}, draft);
  report_name_faults(draft.job_dds);
  for (const DraftStep& step : draft.steps) report_name_faults(step.dds);
  for (PendingAccess& pending : access_cards_) {
    if (!apply_access_card(draft, pending.card, pending.step) && !draft.has_unread_call &&
        !draft.has_unread_include)
      findings_.push_back(std::move(pending.if_unmatched));
  }
  if (job.restart.step > 0 || !job.job_tests.empty() || std::ranges::any_of(job.steps, &Step::is_guarded)) {
    const StepResults usual = run_steps_with_code_0(job, job.restart);
    for (std::size_t index = 0; index < usual.size(); ++index)
      job.steps[index].is_usual = usual[index].was_started();
  }
  infer_data_uses(draft, text_of);
  find_submissions(draft, job_, text_of);
}

}  // namespace djc
