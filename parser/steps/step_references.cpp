#include "parser/steps/step_references.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/steps/cond.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

/// The first step that passes the test.
std::optional<StepIndex> first_step(const DraftJob& draft, auto test) {
  for (const StepIndex index : step_indexes(draft.steps.size())) {
    if (test(draft.job.steps[index], draft.steps[index])) return index;
  }
  return std::nullopt;
}

std::optional<StepIndex> step_named(const DraftJob& draft, std::uint32_t scope, const StepName& name) {
  if (name.procstep.empty()) {
    const auto in_scope = [&](std::uint32_t wanted) {
      return first_step(draft, [&](const Step& /*step*/, const DraftStep& coded) {
        return coded.scope == wanted && coded.own_name == name.step;
      });
    };
    const std::optional<StepIndex> own = in_scope(scope);
    return own || scope == 0 ? own : in_scope(0);
  }
  return first_step(draft, [&](const Step& step, const DraftStep& coded) {
    return coded.own_name == name.procstep && (step.name.step == name.step || coded.caller == name.step);
  });
}

void check_referred_dd(const DraftJob& draft, StepIndex step, std::string_view dd,
                       const EffectiveStatement& statement) {
  if (draft.has_unread_include || draft.job.steps[step].is_unread_call || !is_name(dd) ||
      std::ranges::count(draft.steps[step].dds, Name(dd), &DraftDd::name) > 0)
    return;
  statement.report(Severity::error, fault::bad_reference, dd,
                   fmt::format("step {} has no DD statement {}", draft.job.label_of(step), dd),
                   "`djc show --steps` lists its DD statements");
}

/// IBM allows neither the name of a call alone, nor that of a step of another procedure alone.
StepRange steps_loosely_named(const DraftJob& draft, Name name) {
  const auto is_called = [&](const Step& step, const DraftStep& coded) {
    return step.name.step == name || coded.caller == name;
  };
  if (const std::optional<StepIndex> first = first_step(draft, is_called)) {
    StepRange call = StepRange::only(*first);
    while (call.end < draft.steps.size() && is_called(draft.job.steps[call.end], draft.steps[call.end]))
      ++call.end;
    return call;
  }
  const auto own =
      first_step(draft, [&](const Step& /*step*/, const DraftStep& coded) { return coded.own_name == name; });
  return own ? StepRange::only(*own) : StepRange();
}

}  // namespace

bool may_be_unread(const DraftJob& draft, const StepName& name) {
  const auto is_whole = [&](const Step& step) { return step.name.step != name.step || !step.is_unread_call; };
  const bool is_read =
      !name.procstep.empty() && draft.job.find({name.step}) && std::ranges::all_of(draft.job.steps, is_whole);
  return draft.has_unread_include || draft.steps.size() == max_steps || (draft.has_unread_call && !is_read);
}

void report_no_step(const DraftJob& draft, std::string_view name, const EffectiveStatement& statement,
                    std::string_view message) {
  std::vector<std::string> names;
  for (const Step& step : draft.job.steps) {
    if (!step.name.step.empty()) names.push_back(step.name.str());
  }
  const std::string steps = names.empty() ? "give the step a name, or remove the reference"
                                          : "name one of these steps: " + some_of(names);
  statement.report(Severity::error, fault::bad_reference, name, message,
                   suggestion(name, names).value_or(steps));
}

StepRange find_steps(const DraftJob& draft, std::uint32_t scope, std::string_view name,
                     const EffectiveStatement& statement) {
  const StepName wanted = read_step_name(name).value_or(StepName());
  if (wanted.step.empty()) return {};
  if (const std::optional<StepIndex> step = step_named(draft, scope, wanted)) return StepRange::only(*step);
  const auto unread = first_step(draft, [&](const Step& step, const DraftStep& coded) {
    return step.is_unread_call && (step.name.step == wanted.step || coded.own_name == wanted.step);
  });
  if (unread) return StepRange::only(*unread);
  const StepRange loose = wanted.procstep.empty() ? steps_loosely_named(draft, wanted.step) : StepRange();
  if (may_be_unread(draft, wanted)) return loose;
  if (loose == StepRange()) {
    report_no_step(draft, name, statement, fmt::format("no step {} comes before this statement", name));
  } else {
    statement.report(
        Severity::warning, fault::bad_reference, name,
        fmt::format("{} alone does not name a step that runs a program here, so z/OS may fail the job", name),
        fmt::format("code both names, as in {}", draft.job.label_of(loose.first)));
  }
  return loose;
}

std::optional<StepIndex> follow_references(const DraftJob& draft, std::uint32_t scope,
                                           std::optional<StepIndex> own_step,
                                           const EffectiveStatement& statement) {
  std::optional<StepIndex> of_data_set;
  for (ListCursor list(statement.operands); const auto item = list.next();) {
    const auto [keyword, value] = split_operand(*item);
    const std::size_t mark = value.find("*.");
    if (mark == std::string_view::npos || !is_among(keyword, "DSN DSNAME DCB VOL VOLUME REFDD PGM")) continue;
    std::string_view reference = from(value, mark + 2);
    reference = up_to(reference, reference.find_first_of(",)"));
    const std::size_t dot = reference.rfind('.');
    std::optional<StepIndex> step = own_step;
    if (dot != std::string_view::npos) {
      const StepRange steps = find_steps(draft, scope, up_to(reference, dot), statement);
      step = steps == StepRange() ? std::nullopt : std::optional(steps.first);
      // In a procedure, an override that is still to come may add the DD statement.
      if (scope == 0 && step != own_step && steps == StepRange::only(steps.first))
        check_referred_dd(draft, steps.first, from(reference, dot + 1), statement);
    }
    if (keyword.starts_with("DSN")) of_data_set = step;
  }
  return of_data_set;
}

}  // namespace djc
