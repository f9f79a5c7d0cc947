#include "parser/steps/dd_placement.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "parser/steps/step_references.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// As many as the largest TIOT holds.
constexpr std::size_t max_dds = 3273;

void override_dd(DraftJob& draft, DraftDd& own, const DraftDd& override) {
  if (override.operands.all.empty()) return;
  const DdOperands& coded = override.operands;
  const bool gives_data_set =
      !coded.data_set.empty() || coded.is_dummy || coded.is_in_stream || coded.is_sysout;
  own.operands = DdOperands(draft.keep(overridden_dd(own.operands.all, coded.all)));
  own.other_place = gives_data_set ? std::exchange(own.place, override.place) : override.place;
  if (!gives_data_set) return;
  own.data = override.data;
  own.data_offset = override.data_offset;
  own.referred_step = override.referred_step;
  own.name_fault = override.name_fault;
}

}  // namespace

void DdPlacement::choose_step(const DraftJob& draft, const EffectiveStatement& statement, Name procstep) {
  const StepRange steps = steps_.value_or(StepRange());
  bool may_be_hidden = draft.has_unread_include || steps.end == max_steps;
  step_.reset();
  // Backwards, so that the first of that name is taken.
  for (StepIndex index = steps.end; index-- > steps.first;) {
    const DraftStep& step = draft.steps[index];
    if (step.own_name == procstep && (!step_ || step.scope == called_scope_)) step_ = index;
    may_be_hidden = may_be_hidden || step.scope != called_scope_ || draft.job.steps[index].is_unread_call;
  }
  if (step_ || may_be_hidden) return;
  std::vector<Name> names;
  for (StepIndex index = steps.first; index < steps.end; ++index)
    names.push_back(draft.steps[index].own_name);
  std::erase(names, Name());
  statement.report_at(Severity::error, fault::bad_reference, statement.cards.name_span,
                      fmt::format("the procedure has no step {} to override", procstep),
                      names.empty()
                          ? "no step of the procedure has a name; code the name of the DD statement alone"
                          : "name one of its steps: " + some_of(names));
}

void DdPlacement::place(DraftJob& draft, std::uint32_t scope, const EffectiveStatement& statement,
                        DraftDd dd) {
  const std::string_view name = statement.cards.name;
  const std::size_t dot = name.find('.');
  if (dot != std::string_view::npos && called_scope_ != 0 && !has_symbol(name))
    choose_step(draft, statement, Name(up_to(name, dot)));
  if (steps_ && (!step_ || *step_ >= steps_->end)) return;
  std::pmr::vector<DraftDd>& dds = step_ ? draft.steps[*step_].dds : draft.job_dds;
  if (dds.size() == max_dds)
    return statement.report_at(Severity::error, fault::bad_value, statement.cards.operation_span,
                               "the step has more than 3,273 DD statements", "split the step");
  if (dd.operands.has_reference)
    dd.referred_step = follow_references(draft, called_scope_ != 0 ? called_scope_ : scope, step_, statement);
  const bool follows = name.empty() && last_ && *last_ < dds.size();
  dd.name = follows ? dds[*last_].name : Name(from(name, dot + 1));
  dd.is_concatenated = follows;
  dd.may_be_incomplete = step_ ? draft.job.steps[*step_].is_unread_call : draft.has_unread_include;
  if (called_scope_ == 0) {
    dd.may_be_incomplete =
        dd.may_be_incomplete || (draft.has_unread_include &&
                                 (follows ? dds[*last_].may_be_incomplete : dot != std::string_view::npos));
    last_ = dds.size();
    return dds.push_back(dd);
  }
  const auto place = follows ? dds.begin() + static_cast<std::ptrdiff_t>(*last_ + 1)
                             : std::ranges::find(dds, dd.name, &DraftDd::name);
  last_ = place - dds.begin();
  place != dds.end() && place->is_concatenated == follows ? override_dd(draft, *place, dd)
                                                          : void(dds.insert(place, dd));
}

}  // namespace djc
