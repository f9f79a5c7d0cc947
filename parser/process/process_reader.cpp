#include "parser/process/process_reader.hpp"

#include <algorithm>
#include <utility>

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/process/process_cards.hpp"
#include "parser/process/process_flow.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

constexpr auto process_verbs =
    spellings("PROCESS", "PROC", "COPY", "RUN", "SUBMIT", "SYMBOL", "IF", "ELSE", "EIF", "GOTO", "EXIT");

std::string_view take_verb(std::string_view& text) {
  const std::string_view verb = text.substr(0, text.find_first_of(" \t("));
  text = trim_left(text.substr(verb.size()));
  return verb;
}

bool is_process_verb(std::string_view word) { return std::ranges::count(process_verbs, to_upper(word)) > 0; }

/// Such a Process ends with `pend`, or names a `file`; and no hyphen continues its lines.
bool has_unix_form(const std::vector<std::string>& cards) {
  const auto any = [&](auto test) {
    return std::ranges::any_of(cards, [&](const std::string& card) { return test(to_lower(trim(card))); });
  };
  return any([](const std::string& card) { return is_among(card, "pend pend;"); }) ||
         (any([](const std::string& card) { return card.find("file=") != std::string::npos; }) &&
          !any([](const std::string& card) { return card.ends_with('-'); }));
}

/// With the lists that have no keyword opened up.
std::vector<Item> flat_items(std::string_view text) {
  std::vector<Item> flat;
  for (const Item& item : items_in(text)) {
    std::ranges::move(item.word.empty() && item.value.starts_with('(') ? items_in(inside_brackets(item.value))
                                                                       : std::vector{item},
                      std::back_inserter(flat));
  }
  return flat;
}

/// DMRTSUB's first parameter is like "DSN=LIB(MEMBER),DISP=SHR".
std::string data_set_in(const std::string& parm) {
  const std::size_t start =
      std::min(parm.find("DSN="), parm.size() - std::min<std::size_t>(parm.size(), 4)) + 4;
  return std::string(from(parm, start).substr(0, from(parm, start).find_first_of(",'\" ")));
}

class ProcessReader {
 public:
  ProcessReader(ProcessDefinition& process, const ControlStatement* submitted, DateForm date_form)
      : process_(process), submitted_(submitted), date_form_(date_form), flow_(process.steps) {}

  void read(std::vector<CardStatement>& statements) {
    for (CardStatement& statement : statements) {
      try {
        take(statement, &statement == statements.data());
      } catch (const BadValue& bad) {
        statement.error(fault::syntax,
                        bad.part.data() == nullptr ? statement.operation_span : statement.span_of(bad.part),
                        bad.cause, bad.remedy);
      }
    }
    flow_.finish();
  }

 private:
  void take(CardStatement& statement, bool is_first) {
    std::string_view text = statement.operands();
    std::string_view label = text.substr(0, 0);
    std::string_view after_first = text;
    const std::string_view first = take_verb(after_first);
    std::string_view ahead = after_first;
    if (!statement.name.empty() && (!is_process_verb(first) || is_process_verb(take_verb(ahead)))) {
      label = first;
      text = after_first;
    }
    const std::string_view verb = take_verb(text);
    statement.name_span = statement.span_of(label);
    statement.operation_span = verb.empty() ? statement.name_span : statement.span_of(verb);
    if (!label.empty() && (!is_name(to_upper(label)) || !is_letter(label.front()))) {
      throw BadValue{label, fmt::format("{} is not a label", label),
                     "a label is 1 to 8 letters and digits in column 1; to continue a statement, end the "
                     "line before with a hyphen"};
    }
    const bool is_header = is_among(to_upper(verb), "PROCESS PROC");
    if (is_header != is_first || (is_header && label.empty()))
      throw BadValue{{},
                     "a Process has one PROCESS statement, which comes first",
                     "begin it with its name in column 1, and the word PROCESS"};
    if (is_header) return take_header(statement, Name(to_upper(label)), text);
    if (!label.empty()) flow_.add_label(statement, Name(to_upper(label)));
    if (!verb.empty()) take_statement(statement, to_upper(verb), trim(text));
  }

  [[nodiscard]] bool has_other_node() const { return process_.snode != Name("%PNODE"); }

  SettingsReader reader_for(CardStatement& statement) const {
    return {statement, symbols_, date_form_, submitted_ != nullptr};
  }

  void take_header(CardStatement& statement, Name name, std::string_view text) {
    process_.name = name;
    process_.line = statement.line();
    for (const Parameter& setting :
         submitted_ != nullptr ? submitted_->parameters : std::vector<Parameter>()) {
      if (setting.keyword.starts_with('&')) symbols_.emplace(setting.keyword.substr(1), setting.coded);
    }
    // The symbols come first, since SNODE=&NODE may stand before &NODE=.
    std::vector<Item> items = items_in(text);
    std::ranges::stable_partition(items, &Item::is_symbol);
    for (const Item& item : items) {
      std::vector<std::string_view> unresolved;
      if (item.is_symbol()) symbols_.emplace(item.word.substr(1), resolved(item.value, symbols_, unresolved));
    }
    reader_for(statement).read("PROCESS", items, process_.settings);
    for (const Parameter& setting : submitted_ != nullptr ? submitted_->parameters : std::vector<Parameter>())
      set_text(process_.settings, setting.keyword, setting.coded);
    try {
      if (std::ranges::count(statement.findings, fault::bad_value, &Finding::rule) == 0)
        apply_settings(process_.settings, date_form_, process_);
    } catch (const BadValue& bad) {
      statement.error(fault::bad_value, statement.operation_span, bad.cause, bad.remedy);
    }
    if (process_.settings.parameter("SNODE") != nullptr) return;
    statement.findings.push_back(statement.finding(
        submitted_ != nullptr ? Severity::error : Severity::warning, fault::syntax, statement.operation_span,
        "this Process has no SNODE", "add SNODE=name here, or to every submit"));
  }

  void take_statement(CardStatement& statement, const std::string& verb, std::string_view text) {
    if (verb == "COPY") return take_copy(statement, text);
    if (verb == "RUN") return take_run(statement, text);
    if (verb == "SUBMIT") return take_submit(statement, text);
    if (verb == "SYMBOL") return take_symbols(statement, text);
    if (verb == "IF") return take_if(statement, text);
    if (verb == "GOTO")
      return flow_.add_jump(statement, goto_label(statement, text), statement.span_of(text));
    if (!is_process_verb(verb)) {
      throw BadValue{{},
                     fmt::format("{} is not a Process statement", verb),
                     suggestion(verb, process_verbs)
                         .value_or("to continue a statement, end the line before with a hyphen")};
    }
    if (!text.empty())
      statement.error(fault::syntax, statement.span_of(text), verb + " takes no parameters",
                      "put the next statement on its own line");
    if (verb == "EXIT") return flow_.add_jump(statement, Name(), {});
    verb == "ELSE" ? flow_.add_else(statement) : flow_.add_end_if(statement);
  }

  Name goto_label(CardStatement& statement, std::string_view text) const {
    const std::string label = to_upper(reader_for(statement).resolve(text).value_or("?"));
    if (label != "?" && !is_name(label)) throw BadValue{{}, "GOTO needs one label", "name a later step"};
    return label == "?" ? Name() : Name(label);
  }

  void take_if(CardStatement& statement, std::string_view text) {
    const bool has_then = to_upper(text).ends_with("THEN");
    const std::string_view condition = trim(text.substr(0, text.size() - (has_then ? 4 : 0)));
    if (!has_then)
      statement.error(fault::syntax, statement.operation_span, "IF has no THEN at its end",
                      "add it, and put the next statement on its own line");
    flow_.add_if(statement, reader_for(statement).resolve(condition), statement.span_of(condition));
  }

  void take_symbols(CardStatement& statement, std::string_view text) {
    for (const Item& item : items_in(text)) {
      if (!item.is_symbol()) throw BadValue{item.whole, "SYMBOL sets only symbols", "code &NAME=value"};
      symbols_[item.word.substr(1)] = reader_for(statement).resolve(item.value).value_or("UNKNOWN");
    }
  }

  void take_copy(CardStatement& statement, std::string_view text) {
    ControlStatement& settings = flow_.add(statement, StepKind::copy).settings;
    std::vector<Item> own;
    std::string sides;
    for (const Item& item : items_in(text)) {
      std::vector<Item> inner =
          item.value.starts_with('(') && (item.word.empty() || is_among(item.word, "FROM TO"))
              ? items_in(inside_brackets(item.value))
              : std::vector<Item>();
      // FROM (DSN=...) and (FROM DSN=...) are the same.
      const std::string side = item.word.empty() && !inner.empty() ? inner.front().word : item.word;
      if (!is_among(side, "FROM TO")) {
        own.push_back(item);
        continue;
      }
      reader_for(statement).read(side, std::span(inner).subspan(item.word.empty() ? 1 : 0), settings);
      if (std::ranges::any_of(
              inner, [](const Item& one) { return is_among(one.word, "DSN GROUP FILE DSNAME IOEXIT"); }))
        sides += side + ' ';
    }
    reader_for(statement).read("COPY", own, settings);
    if (!is_among("FROM", sides) || !is_among("TO", sides))
      throw BadValue{
          {}, "COPY needs FROM and TO, each with a DSN", "add what is missing; a hyphen continues a line"};
  }

  void take_run(CardStatement& statement, std::string_view text) {
    const std::string kind = to_upper(take_verb(text));
    ProcessStep& step = flow_.add(statement, kind == "JOB" ? StepKind::run_job : StepKind::run_task);
    if (!is_among(kind, "JOB TASK")) throw BadValue{{}, "RUN is followed by JOB or TASK", "add one of them"};
    reader_for(statement).read(kind, flat_items(text), step.settings);
    step.on_snode = step.settings.parameter("SNODE") != nullptr && has_other_node();
    const std::string_view needed = kind == "JOB" ? "DSN" : "PGM";
    const std::string named = to_upper(setting_text(step.settings, needed));
    if (named.empty() && step.settings.parameter("SYSOPTS") == nullptr)
      throw BadValue{{}, fmt::format("RUN {} needs {}", kind, needed), "add it, in brackets"};
    // On another platform it runs the command in SYSOPTS, which djc does not follow.
    if (kind == "JOB" && !is_among(named, "AS400 OS400 I5OS UNIX WINDOWS WINNT")) step.jobs = named;
    if (is_among(named, "DMRTSUB DGADTSUB"))
      step.jobs = data_set_in(to_upper(setting_text(step.settings, "PARM")));
  }

  void take_submit(CardStatement& statement, std::string_view text) {
    ProcessStep& step = flow_.add(statement, StepKind::submit);
    reader_for(statement).read("SUBMIT", flat_items(text), step.settings);
    step.on_snode = to_upper(setting_text(step.settings, "SUBNODE")) == "SNODE" && has_other_node();
    if (step.settings.parameter("DSN") == nullptr)
      throw BadValue{{}, "SUBMIT needs DSN", "add DSN=LIBRARY(MEMBER)"};
  }

  ProcessDefinition& process_;
  const ControlStatement* submitted_;
  DateForm date_form_;
  ProcessFlow flow_;
  Symbols symbols_;
};

}  // namespace

ReadProcess read_process(LineReader lines, const ControlStatement* submitted, DateForm date_form) {
  ReadProcess read{std::make_shared<ProcessDefinition>(), {}};
  ProcessDefinition& process = *read.definition;
  process.file = lines.file();
  std::vector<std::string> cards;
  std::vector<CardStatement> statements = read_process_cards(
      CardReader(std::move(lines), [&](const Card& card) { cards.emplace_back(card.text); }));
  ProcessReader(process, submitted, date_form).read(statements);
  for (CardStatement& statement : statements)
    std::ranges::move(statement.findings, std::back_inserter(read.findings));
  if (std::ranges::count(read.findings, Severity::error, &Finding::severity) > 0 && has_unix_form(cards)) {
    read.findings = {
        {.rule = std::string(fault::other_platform),
         .severity = submitted != nullptr ? Severity::error : Severity::warning,
         .span = {statements.front().line()},
         .message =
             "this is a Process of Connect:Direct for UNIX or Windows, and djc reads only those of z/OS",
         .help = "leave this file out; in a scenario, use `at TIME submit FILE` for the jobs that it starts",
         .is_ignored = true}};
    process.steps.clear();
  }
  if (statements.empty())
    read.findings.push_back(
        {.rule = std::string(fault::syntax), .span = {1}, .message = "there is no Process here"});
  std::ranges::stable_sort(read.findings, {}, &Finding::span);
  for (Finding& finding : read.findings) {
    finding.file = process.file;
    finding.job.job = process.name;
    if (finding.severity != Severity::error || !process.fault.empty()) continue;
    process.fault =
        fmt::format("{}:{}:{}: {}", finding.file, finding.span.line, finding.span.column, finding.message);
  }
  return read;
}

}  // namespace djc
