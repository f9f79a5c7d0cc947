#include "parser/edit/stub.hpp"

#include <algorithm>

namespace djc {
namespace {

bool is_kept_in_stub(const Document& document, const JobDefinition& job, std::size_t line) {
  const std::string_view card = trim_right(up_to(document.file.line(line), last_jcl_column));
  if (document.is_comment(line)) return card != "/*";
  const StatementPlace* statement = document.statement_on(line);
  if (statement == nullptr) return false;
  return statement->is_jes3 ? statement->verb != Verb::dataset
                            : document.lines_of(*statement).front() + 1 == job.line;
}

bool is_same_job(const SharedDefinition& job, const SharedDefinition& stub) {
  std::vector<ControlStatement> controls(job->controls.begin(), job->controls.end());
  std::erase_if(controls, [](const ControlStatement& control) {
    return control.verb == Verb::dataset || control.verb == Verb::transfer;
  });
  return job->name == stub->name && job->net == stub->net && job->node == stub->node &&
         std::ranges::equal(controls, stub->controls);
}

}  // namespace

Document stubbed(const Document& document) {
  LineChanges changes;
  for (const SharedDefinition& job : document.jobs) {
    if (job->disposition == Disposition::transmit || !job->executes()) continue;
    std::size_t end = job->last_line;
    const std::string_view last_card = trim_right(up_to(document.file.line(end - 1), last_jcl_column));
    if (last_card == "//" || (last_card.size() == 5 && last_card.ends_with("EOF"))) --end;
    for (std::size_t line = job->line - 1; line < end; ++line) {
      if (!is_kept_in_stub(document, *job, line)) changes[line] = {};
    }
    changes.try_emplace(end - 1, 1, std::string(document.file.line(end - 1)))
        .first->second.emplace_back("//STEP1    EXEC PGM=IEFBR14");
  }
  Document stubs = document.changed(changes);
  const auto [job, stub] = std::ranges::mismatch(document.jobs, stubs.jobs, is_same_job);
  if (job != document.jobs.end())
    throw document.fault_at((*job)->line - 1,
                            "the stub of this job would have different JOB or JES3 parameters",
                            "correct its errors first");
  return stubs;
}

}  // namespace djc
