#include "parser/deck/job_builder.hpp"

#include <algorithm>

#include "parser/groups/schedule_statement.hpp"
#include "parser/jcl/comments.hpp"
#include "parser/jcl/jes2_statements.hpp"
#include "parser/jcl/job_statement.hpp"
#include "parser/jcl/unset_variables.hpp"
#include "parser/jes3/control_statements.hpp"
#include "parser/jes3/main_values.hpp"
#include "parser/jes3/net_statement.hpp"
#include "parser/jes3/parameters.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

JobBuilder::JobBuilder(CardStatement& job_statement, std::shared_ptr<const std::string> file, Name node,
                       const Site& site, Libraries& libraries, DateForm date_form, SharedParts& shared)
    : read_{std::make_shared<JobDefinition>(), {}},
      job_(*read_.definition),
      shared_(shared),
      expansion_(job_, site, libraries),
      batch_steps_(job_, date_form),
      has_unset_name_(has_unset_name(job_statement)) {
  job_.file = std::move(file);
  job_.node = node;
  structure_.take(job_statement);
  read_job_statement(job_statement, job_, read_.omissions);
  expansion_.take(job_statement, false);
  keep_findings(job_statement);
}

void JobBuilder::take(CardStatement& statement) {
  if (statement.ignored) return;
  if (statement.kind == CardStatement::Kind::jcl) return take_jcl(statement);
  if (statement.kind == CardStatement::Kind::jes3) return take_jes3(statement);
  if (is_jes2_card(statement.operands()))
    return ignore_jes2_statement(statement, *job_.file, read_.omissions);
  if (take_deadline_card(statement)) return;
  read_directive(statement, read_.directives) ? expansion_.take(statement, structure_.in_procedure())
                                              : check_comment(statement);
}

void JobBuilder::take_jcl(CardStatement& statement) {
  structure_.take(statement);
  expansion_.take(statement, structure_.in_procedure());
  structure_.in_procedure() ? batch_steps_.note_ignored(statement)
                            : batch_steps_.take(statement, expansion_.symbols());
  if (!statement.data.empty()) note_transfer_steps();
  if (statement.operation == Operation::xmit) take_sender(statement, Verb::xmit);
  if (statement.operation == Operation::schedule) take_schedule(statement);
  if (is_part_of_group(statement.operation))
    statement.error(fault::misplaced, statement.operation_span,
                    fmt::format("{} can stand only in a job group", statement.operation),
                    "move it between JOBGROUP and ENDGROUP; a job joins its group with SCHEDULE");
  has_jcl_ = true;
}

void JobBuilder::take_schedule(CardStatement& statement) {
  read_schedule(statement, expansion_.symbols(), job_, read_.omissions);
  refuse_net_with_group(statement);
}

void JobBuilder::refuse_net_with_group(CardStatement& statement) {
  if (!job_.net || job_.group.empty()) return;
  statement.error(fault::misplaced, statement.operation_span,
                  "a job cannot have both //*NET and SCHEDULE JOBGROUP", "remove one of the two");
  job_.group = Name();
}

// The deadline of a job that JES2 runs: only djc judges it.
bool JobBuilder::take_deadline_card(CardStatement& comment) {
  std::string_view text = directive_text(comment).value_or("");
  if (to_lower(take_field(text)) != "deadline") return false;
  const std::string_view coded = take_field(text);
  try {
    job_.controls.change().push_back(
        {Verb::directive, {{"DEADLINE", from_1252(coded), as_deadline(coded, {"DEADLINE"})}}});
  } catch (const BadValue& bad) {
    comment.warn_ignored(fault::bad_directive, comment.span_of(bad.part), bad.cause, bad.remedy);
  }
  return true;
}

void JobBuilder::note_transfer_steps() {
  EffectiveJob& effective = expansion_.steps.draft.job;
  const auto transfers =
      static_cast<std::size_t>(std::ranges::count(job_.controls, Verb::transfer, &ControlStatement::verb));
  if (!effective.steps.empty())
    effective.transfer_steps.resize(transfers, static_cast<StepIndex>(effective.steps.size() - 1));
}

void JobBuilder::take_jes3(CardStatement& statement) {
  const Verb verb = statement.verb;
  switch (verb) {
    case Verb::net: take_net(statement); return note_unread_names(statement);
    case Verb::route: return take_sender(statement, verb);
    case Verb::end_dataset:
      return statement.warning(fault::misplaced, statement.operation_span, "no //*DATASET comes before this",
                               "remove it");
    case Verb::end_process: functions_ended_ = true; return;
    case Verb::process: check_function_place(statement); break;

    case Verb::main:
    case Verb::netacct:
      if (job_.steps == 0) break;
      statement.warning(fault::misplaced, statement.operation_span,
                        fmt::format("{} comes after the first EXEC", statement_name(verb)),
                        "move it up, to follow the JOB statement");
      break;
    default: break;
  }
  verb == Verb::main&& job_.controls.empty() && statement.findings.empty() ? take_first_main(statement)
                                                                           : take_control(statement);
}

void JobBuilder::take_first_main(CardStatement& statement) {
  if (const auto known = shared_.mains.find(statement.operands()); known != shared_.mains.end()) {
    job_.controls = known->second;
    return;
  }
  take_control(statement);
  constexpr std::size_t most_kept = 256;
  if (statement.findings.empty() && shared_.mains.size() < most_kept)
    shared_.mains.emplace(statement.operands(), job_.controls);
}

void JobBuilder::take_control(CardStatement& statement) {
  const Verb verb = statement.verb;
  ControlStatement control = read_control(statement, verb);
  if (verb == Verb::main && !statement.findings.empty() && control.parameter("DEADLINE") == nullptr &&
      to_upper(statement.card_text()).find("DEADLINE") != std::string::npos)
    read_.omissions.push_back({OmissionKind::deadline, *job_.file, statement.line(), job_.name.str(),
                               fmt::format("the DEADLINE of {} cannot be read", job_.name), true});
  std::vector<ControlStatement>& controls = job_.controls.change();
  const auto main = std::ranges::find(controls, Verb::main, &ControlStatement::verb);
  if (verb == Verb::main && main != controls.end()) return merge_main(*main, control);
  controls.push_back(std::move(control));
}

void JobBuilder::take_net(CardStatement& statement) {
  const Span span = statement.operation_span;
  if (net_line_ != 0) {
    return statement.error(
        fault::misplaced, span, fmt::format("the job already has a //*NET, on line {}", net_line_),
        "join them into one; to continue it, end a card with a comma and resume in column 4");
  }
  net_line_ = statement.line();
  const bool has_process = job_.lists_function({});
  if (job_.steps > 0 || has_process) {
    statement.error(fault::misplaced, span,
                    fmt::format("//*NET comes after {}", has_process ? "a //*PROCESS" : "the first EXEC"),
                    "move it up, to follow the JOB statement");
  }
  read_net(statement, job_);
  refuse_net_with_group(statement);
}

void JobBuilder::check_function_place(CardStatement& statement) const {
  if (job_.steps == 0 && !functions_ended_) return;
  statement.warning(
      fault::misplaced, statement.operation_span,
      fmt::format("//*PROCESS comes after {}", functions_ended_ ? "//*ENDPROCESS" : "the first EXEC"),
      "move it up, to follow the JOB statement and any //*NET");
}

void JobBuilder::take_sender(CardStatement& statement, Verb verb) {
  if (has_jcl_) {
    statement.error(fault::misplaced, statement.operation_span,
                    fmt::format("there is other JCL between JOB and {}", statement_name(verb)),
                    "move it up, to follow the JOB statement");
  }
  const auto for_here = [](const ControlStatement& control) {
    return control.verb != Verb::netacct && control.verb != Verb::job && control.verb != Verb::directive;
  };
  if (verb == Verb::xmit && (job_.net || std::ranges::any_of(job_.controls, for_here))) {
    statement.warn_ignored(fault::misplaced, statement.operation_span,
                           "JES3 statements between JOB and XMIT are not supported, and djc ignores them",
                           "move them into the job that is sent; only //*NETACCT is allowed here");
  }
  job_.disposition = Disposition::transmit;
  job_.controls.change().push_back(read_control(statement, verb));
}

void JobBuilder::note_unread_names(const CardStatement& statement) {
  if (std::ranges::count(statement.findings, Severity::error, &Finding::severity) == 0) return;
  const std::string text = to_upper(statement.card_text());
  for (auto next = text.begin(); next != text.end();) {
    const auto first = std::find_if(next, text.end(), is_name_character);
    next = std::find_if_not(first, text.end(), is_name_character);
    read_.unread_names.emplace_back(std::string_view(first, next));
  }
}

void JobBuilder::keep_findings(CardStatement& statement) {
  report_unset_variables(statement);
  if (job_.net && statement.kind == CardStatement::Kind::jes3 && statement.verb == Verb::net &&
      std::ranges::count(statement.findings, Severity::error, &Finding::severity) > 0)
    job_.net->is_faulty = true;
  if (statement.line() == net_line_ &&
      std::ranges::count(statement.findings, fault::unset_variable, &Finding::rule) > 0)
    read_.has_unset_link = true;
  std::ranges::move(statement.findings, std::back_inserter(read_.findings));
}

void JobBuilder::keep_once(Finding finding) {
  if (std::ranges::count(read_.findings, finding.rule, &Finding::rule) == 0)
    read_.findings.push_back(std::move(finding));
}

void JobBuilder::settle_findings() {
  std::vector<Finding>& findings = read_.findings;
  std::ranges::move(structure_.finish(), std::back_inserter(findings));
  if (job_.steps == 0 && findings.empty() && !expansion_.steps.draft.has_unread_include && job_.executes() &&
      job_.disposition != Disposition::transmit) {
    findings.push_back({.rule = std::string(fault::no_steps),
                        .severity = Severity::warning,
                        .span = {job_.line, 3, static_cast<std::uint32_t>(job_.name.str().size())},
                        .message = fmt::format("{} has no steps, and z/OS fails such a job", job_.name),
                        .help = "add an EXEC statement"});
  }
  if (findings.size() > 1) std::ranges::stable_sort(findings, {}, &Finding::span);
  std::ranges::move(expansion_.findings, std::back_inserter(findings));
  for (Finding& finding : findings) {
    if (finding.file.empty()) finding.file = *job_.file;
    finding.job = job_.qualified_name();
    if (finding.severity == Severity::error && !finding.is_simulated && job_.fault.empty())
      job_.fault = finding.message;
  }
  // Whole jobs may be among lost cards, so the answer still tells of them.
  for (const Finding& finding : findings) {
    if (finding.rule == fault::lost_cards && read_.directives.allows(finding.rule))
      read_.omissions.push_back(silenced(omission_of(finding)));
  }
  // An error rejects the job whatever its cards allow, so the reason must not be hidden.
  std::erase_if(findings, [&](const Finding& finding) {
    return (finding.severity != Severity::error || finding.is_simulated) &&
           read_.directives.allows(finding.rule);
  });
}

ReadJob JobBuilder::finish(std::uint32_t last_line, bool with_listing) {
  job_.last_line = last_line;
  expansion_.finish();
  settle_findings();
  DraftJob& draft = expansion_.steps.draft;
  draft.job.has_jcl_error = std::ranges::any_of(read_.findings, &Finding::is_simulated);
  if (with_listing) read_.listing = listing_of(draft);
  SharedEffectiveJob& last = shared_.last_steps;
  if (!last || *last != draft.job) last = std::make_shared<const EffectiveJob>(std::move(draft.job));
  job_.effective_job = last;
  if (job_.controls != shared_.last_controls) shared_.last_controls = job_.controls;
  job_.controls = shared_.last_controls;
  read_.has_unset_link = read_.has_unset_link || (has_unset_name_ && job_.net);
  for (const Member* member : expansion_.used) read_.members.push_back({member->name, member->file});
  std::ranges::move(expansion_.omissions, std::back_inserter(read_.omissions));
  std::ranges::move(batch_steps_.omissions, std::back_inserter(read_.omissions));
  return std::move(read_);
}

}  // namespace djc
