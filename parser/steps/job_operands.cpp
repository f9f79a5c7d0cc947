#include "parser/steps/job_operands.hpp"

#include <vector>

#include <fmt/format.h>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/steps/cond.hpp"
#include "parser/steps/jcl_keywords.hpp"
#include "parser/steps/step_references.hpp"

namespace djc {
namespace {

/// Throws BadValue if it is no name.
StepName required_step_name(std::string_view coded, std::string_view keyword) {
  if (const std::optional<StepName> name = read_step_name(coded)) return *name;
  throw BadValue{coded, fmt::format("{} cannot name the step '{}'", keyword, coded),
                 "code STEP or STEP.PROCSTEP"};
}

void read_restart(std::string_view value, const EffectiveStatement& statement, DraftJob& draft) {
  const std::string_view coded = ListCursor(inside_brackets(value)).next().value_or(value);
  if (coded == "*") return;
  const StepName name = required_step_name(coded, "RESTART");
  const std::optional<Restart> restart = draft.job.restart_at(name);
  draft.job.restart = restart.value_or(Restart());
  if (!restart && !may_be_unread(draft, name))
    report_no_step(draft, coded, statement, fmt::format("the job has no step {} at which to restart", coded));
}

void read_job_code(std::string_view value, const EffectiveStatement& statement, DraftJob& draft) {
  const std::vector<std::string_view> parts = items_of(value);
  if (parts.empty()) return;
  as_choice(parts.front(), {.name = "JOBRC", .choices = "MAXRC LASTRC STEP"});
  draft.job.job_code = from_word<JobCode>(parts.front()).value_or(JobCode::highest);
  if (draft.job.job_code != JobCode::of_step) return;
  // With no such step, the code is the highest.
  draft.job.job_code_step = max_steps;
  const StepName name = required_step_name(parts.size() > 1 ? parts[1] : from(value, value.size()), "JOBRC");
  // The last of that name counts.
  for (const StepIndex index : step_indexes(draft.job.steps.size())) {
    const Step& step = draft.job.steps[index];
    if (step.name.step == name.step && (name.procstep.empty() || step.is_unread_call || step.name == name))
      draft.job.job_code_step = index;
  }
  if (draft.job.job_code_step == max_steps && !may_be_unread(draft, name))
    report_no_step(draft, parts[1], statement, fmt::format("the job has no step {}", parts[1]));
}

}  // namespace

bool read_job_operands(const EffectiveStatement& statement, EffectiveJob& job) {
  bool names_steps = false;
  statement.for_each_operand([&](const Operand& operand) {
    check_keyword(statement, operand.keyword);
    names_steps = names_steps || operand.keyword == "RESTART" || operand.keyword == "JOBRC";
    if (operand.keyword == "GDGBIAS") job.counts_generations_by_step = operand.value != "JOB";
    if (operand.keyword != "COND" || has_symbol(operand.value)) return;
    for (const CodedCond::Test& test : read_cond(operand.value, true).tests)
      job.job_tests.push_back({test.code, test.comparison});
  });
  return names_steps;
}

void read_step_operands(const EffectiveStatement& statement, DraftJob& draft) {
  statement.for_each_operand([&](const Operand& operand) {
    if (has_symbol(operand.value)) return;
    if (operand.keyword == "RESTART") read_restart(operand.value, statement, draft);
    if (operand.keyword == "JOBRC") read_job_code(operand.value, statement, draft);
  });
}

}  // namespace djc
