#include "scheduler/analysis/step_conditions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// A step that djc has not seen has no name here.
std::string step_text(const EffectiveJob& job, StepRange steps) {
  return steps.first < steps.end ? job.label_of(steps.first) : "?";
}

std::string cond_text(const EffectiveJob& job, const std::vector<CodeTest>& tests, AfterAbend after_abend) {
  std::vector<std::string> items;
  items.reserve(tests.size() + 1);
  for (const auto& [code, comparison, steps] : tests)
    items.push_back(fmt::format("({},{}{})", code, comparison,
                                steps == CodeTest().steps ? "" : ',' + step_text(job, steps)));
  if (after_abend != AfterAbend::bypass) items.emplace_back(word(after_abend));
  return items.size() == 1 ? "COND=" + items.front() : fmt::format("COND=({})", fmt::join(items, ","));
}

std::string test_text(const EffectiveJob& job, const ConditionTerm& term) {
  using enum ConditionTerm::Kind;
  const std::string step = term.steps ? step_text(job, *term.steps) + '.' : "";
  switch (term.kind) {
    case rc: return fmt::format("{}RC {} {}", step, term.comparison, term.value);
    case abend: return step + "ABEND";
    case no_abend: return step + "ABEND=FALSE";
    case abend_code: return fmt::format("{}ABENDCC {} {}", step, term.comparison, term.abend);
    case run: return step + "RUN";
    default: return term.value != 0 ? "TRUE" : "FALSE";
  }
}

std::string if_text(const EffectiveJob& job, const std::vector<ConditionTerm>& condition) {
  using enum ConditionTerm::Kind;
  std::vector<std::string> stack;
  for (const ConditionTerm& term : condition) {
    if (term.kind <= constant) {
      stack.push_back(test_text(job, term));
    } else if (term.kind == negation) {
      stack.back() = fmt::format("NOT ({})", stack.back());
    } else {
      const std::string right = std::move(stack.back());
      stack.pop_back();
      stack.back() = fmt::format("({} {} {})", stack.back(), term.kind == conjunction ? "AND" : "OR", right);
    }
  }
  return stack.back();
}

}  // namespace

std::string conditions_text(const EffectiveJob& job, StepIndex step) {
  const Step& coded = job.steps[step];
  std::vector<std::string> parts;
  if (!coded.tests.empty() || coded.after_abend != AfterAbend::bypass)
    parts.push_back(cond_text(job, coded.tests, coded.after_abend));
  for (auto clause = coded.within; clause; clause = job.ifs[clause->statement].within)
    parts.push_back(fmt::format("IF {} {}", if_text(job, job.ifs[clause->statement].condition),
                                clause->is_then ? "THEN" : "ELSE"));
  if (step > 0 && !job.job_tests.empty())
    parts.push_back("JOB " + cond_text(job, job.job_tests, AfterAbend::bypass));
  if (step < job.restart.step) parts.push_back("RESTART=" + job.label_of(job.restart.step));
  return fmt::format("{}", fmt::join(parts, "; "));
}

}  // namespace djc
