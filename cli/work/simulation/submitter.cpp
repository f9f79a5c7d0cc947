#include "cli/work/simulation/submitter.hpp"

#include <utility>

#include "cli/work/common/statements.hpp"
#include "parser/cards/card_reader.hpp"
#include "parser/commands/operator_command.hpp"
#include "parser/deck/deck_reader.hpp"
#include "parser/deck/job_builder.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

bool is_news(const Finding& finding, std::set<std::string>& reported) {
  return reported.insert(fmt::format("{} {} {}", finding.job, finding.span.line, finding.message)).second;
}

void Submitter::on_job(ReadJob job) {
  for (Finding& finding : job.findings) on_finding(std::move(finding));
  receiver_.admit(std::move(job.definition));
  found_any = true;
}

void Submitter::on_finding(Finding finding) {
  if (is_reported(finding, disabled_rules_)) observer_.on_finding(finding);
  is_news(finding, reported_);
  // Half a file must not be submitted.
  if (finding.rule == not_text_rule && finding.severity == Severity::error) throw Reported();
}

void Submitter::on_process(const ReadProcess& process) {
  collector_.add({OmissionKind::file, process.definition->file, 0, "",
                  "this file is a Connect:Direct Process; use the statement `process` to submit it"});
}

// JES3 would answer a bad command on the console, and read on.
void Submitter::on_statement_between_jobs(const ControlStatement& statement, const std::string& file,
                                          std::uint32_t line) {
  if (statement.verb != Verb::command) return;
  found_any = true;
  const std::string& text = statement.parameters.front().coded;
  try {
    receiver_.obey(read_command_card(text));
  } catch (const Refusal& refusal) {
    collector_.add({OmissionKind::card, file, line, "", refusal.what(), true});
    on_finding({.rule = "refused",
                .severity = Severity::warning,
                .file = file,
                .span = {line, 1, 4},
                .card = "//**" + text,
                .message = fmt::format("this command is ignored: {}", refusal.what()),
                .help = refusal.remedy()});
  }
}

}  // namespace djc
