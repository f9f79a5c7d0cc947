#include "parser/jcl/job_statement.hpp"

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/jes3/main_values.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/output_meter.hpp"

namespace djc {
namespace {

/// A faulty job still needs a name that can be shown and stored.
Name printable_name(std::string_view coded) {
  if (is_name(coded)) return Name(coded);
  std::string name = coded.empty() ? "?" : to_upper(coded);
  std::ranges::replace_if(
      name, [](char c) { return !is_name_character(c); }, '?');
  return Name(name);
}

void read_priority(CardStatement& statement, std::string_view value, JobDefinition& job) {
  const std::int64_t priority = read_number(value, "PRTY", 0, max_priority + 1);
  if (priority > max_priority) {
    statement.warning(fault::priority_15, statement.span_of(value),
                      "JES3 has no priority 15, so this is read as 14", "code PRTY=14");
  }
  job.priority = static_cast<std::uint8_t>(std::min<std::int64_t>(priority, max_priority));
}

// COPY and JCLHOLD are JES2's. Neither lets the job run by itself there, so they are read as their nearest.
Disposition read_typrun(std::string_view value) {
  const Value choice = as_choice(value, {.name = "TYPRUN", .choices = "HOLD SCAN JCLHOLD COPY"});
  return std::get<std::string>(choice).ends_with("HOLD") ? Disposition::hold : Disposition::scan;
}

void keep_parameter(const Operand& operand, const Value& value, JobDefinition& job) {
  if (job.controls.empty()) job.controls.change().push_back({Verb::job});
  job.controls.change().front().parameters.push_back(
      {std::string(operand.keyword), std::string(operand.value), value});
}

// S3: a minus before the first name turns the whole list round.
void read_systems(const Operand& operand, JobDefinition& job) {
  if (job.systems() != nullptr)
    throw BadValue{operand.keyword, "a JOB statement takes only one SYSTEM or SYSAFF", "remove one"};
  const bool is_sysaff = operand.keyword == "SYSAFF";
  const std::vector<std::string_view> items =
      read_items(operand.value, {operand.keyword}, 1, is_sysaff ? 34 : 32, "(name,...) with up to 32 names");
  if (is_among(items.front(), is_sysaff ? "ANY" : "ANY JGLOBAL JLOCAL") && (is_sysaff || items.size() == 1))
    return keep_parameter(operand, std::string(items.front()), job);
  NameList list{.except = items.front().starts_with('-'), .names = {}};
  for (std::string_view item : items) {
    if (item.starts_with('-') && list.except) item.remove_prefix(1);
    list.names.push_back(item == "*" ? "*" : read_word(item, "the name of a system", 1, 8));
  }
  keep_parameter(operand, list, job);
}

// M1
void read_output_limit(const Operand& operand, JobDefinition& job) {
  const bool in_thousands = operand.keyword == "LINES" || operand.keyword == "BYTES";
  const Value limit =
      as_limit(operand.value, {operand.keyword, nullptr, 0, in_thousands ? 999'999 : 99'999'999});
  keep_parameter(operand, limit, job);
}

/// Empty if djc takes it, or it has no bearing on when the job runs.
std::string_view why_passed_over(const Operand& operand) {
  if (operand.keyword == "SCHENV") return "djc does not know when this environment is available";
  // A system symbol has no value off the system.
  const bool is_taken = is_among(operand.keyword, "CLASS PRTY TYPRUN SYSTEM SYSAFF LINES PAGES CARDS BYTES");
  return is_taken ? "djc does not know the value of this symbol" : "";
}

/// Whether the value has a symbol of JCL, and no variable that a scheduler or a template should have
/// replaced.
bool is_symbolic(const CardStatement& statement, std::string_view value) {
  if (!has_byte(value, one_of<'&'>)) return false;
  const Span span = statement.span_of(value);
  return std::ranges::none_of(statement.replacements(), [&](const Replacement& one) {
    return one.kind != Replacement::Kind::done && one.kind != Replacement::Kind::unset_symbol &&
           span.overlaps(one.read);
  });
}

void read_operand(CardStatement& statement, const Operand& operand, JobDefinition& job,
                  Omissions& omissions) {
  if (operand.keyword.empty()) return;
  if (operand.keyword == "SCHENV" || is_symbolic(statement, operand.value)) {
    if (const std::string_view why = why_passed_over(operand); !why.empty())
      omissions.push_back({OmissionKind::card, *job.file, statement.span_of(operand.keyword).line, "",
                           from_1252(fmt::format("{}={}: {}", operand.keyword, operand.value, why))});
    return;
  }
  if (operand.keyword == "SYSTEM" || operand.keyword == "SYSAFF") read_systems(operand, job);
  if (operand.keyword == "CLASS") job.job_class = Name(read_word(operand.value, "CLASS", 1, 8));
  if (operand.keyword == "PRTY") read_priority(statement, operand.value, job);
  if (operand.keyword == "TYPRUN") job.disposition = read_typrun(operand.value);
  if (from_word<OutputKind>(operand.keyword)) read_output_limit(operand, job);
}

}  // namespace

void read_job_statement(CardStatement& statement, JobDefinition& job, Omissions& omissions) {
  job.name = printable_name(statement.name);
  job.line = statement.line();
  if (statement.name.empty()) {
    statement.error(fault::syntax, statement.operation_span, "this JOB statement has no name",
                    "begin the job's name in column 3");
  }
  ListCursor list(statement.operands());
  while (const auto item = list.next()) {
    try {
      read_operand(statement, split_operand(*item), job, omissions);
    } catch (const BadValue& bad) {
      statement.error(fault::bad_value, statement.span_of(bad.part), bad.cause, bad.remedy);
    }
  }
}

}  // namespace djc
