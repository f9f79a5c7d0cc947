#include "parser/deck/batch_step.hpp"

#include <span>

#include "parser/cards/operands.hpp"
#include "parser/jcl/statement_reader.hpp"
#include "parser/process/process_cards.hpp"
#include "parser/process/process_keywords.hpp"
#include "parser/process/settings.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

void BatchSteps::take(CardStatement& statement, const Symbols& symbols) {
  if (statement.operation == Operation::exec) {
    in_step_ = runs_batch_interface(statement);
    first_ = job_.controls.size();
    libraries_.clear();
  }
  if (!in_step_ || statement.operation != Operation::dd) return;
  if (!statement.name.empty()) {
    in_libraries_ = statement.name == "DMPUBLIB";
    in_commands_ = statement.name == "SYSIN";
  }
  if (in_commands_) {
    read_commands(statement);
    if (find_operand(statement.operands(), "DSN") || find_operand(statement.operands(), "DSNAME"))
      note_unread(statement, "a data set");
  }
  if (in_libraries_) {
    const auto name = find_operand(statement.operands(), "DSN")
                          ? find_operand(statement.operands(), "DSN")
                          : find_operand(statement.operands(), "DSNAME");
    libraries_.append(libraries_.empty() ? "" : ",").append(unquoted(substitute(name.value_or(""), symbols)));
  }
  // DMPUBLIB may come before SYSIN or after it.
  for (ControlStatement& control : std::span(job_.controls.change()).subspan(first_)) {
    if (control.verb == Verb::transfer && control.parameter("PROC") != nullptr)
      set_text(control, "DMPUBLIB", libraries_);
  }
}

void BatchSteps::note_ignored(const CardStatement& statement) {
  if (runs_batch_interface(statement)) note_unread(statement, "a procedure");
}

void BatchSteps::note_unread(const CardStatement& statement, std::string_view where) {
  omissions.push_back({OmissionKind::card, *job_.file, statement.line(), "",
                       fmt::format("djc does not read Connect:Direct commands for {}, so it does not know "
                                   "which Processes they submit",
                                   where)});
}

void BatchSteps::read_commands(CardStatement& sysin) {
  for (CardStatement& command :
       read_process_cards(CardReader(LineReader(view_of(sysin.data), "", sysin.data_line)))) {
    try {
      read_command(command);
    } catch (const BadValue& bad) {
      command.error(fault::syntax, command.span_of(bad.part), bad.cause, bad.remedy);
    }
    for (Finding& finding : command.findings) {
      finding.severity = std::max(finding.severity, Severity::warning);
      sysin.findings.push_back(std::move(finding));
    }
  }
}

void BatchSteps::read_command(CardStatement& command) {
  const std::vector<Item> items = items_in(command.operands());
  if (items.empty() || !is_among(items.front().word, "SUBMIT SUB")) {
    for (const Item& item : items) {
      if (has_password_in_clear(item.word, item.value))
        command.warning(fault::password_in_clear, command.span_of(item.whole),
                        item.word + " has a password in clear text", "let the job's own user sign on");
    }
    return;
  }
  const Symbols none;
  SettingsReader(command, none, date_form_, false)
      .read("SUBMIT", std::span(items).subspan(1),
            job_.controls.change().emplace_back(ControlStatement{Verb::transfer}));
}

}  // namespace djc
