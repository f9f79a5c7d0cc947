#include "parser/jcl/structure_check.hpp"

#include <utility>

#include "parser/cards/operands.hpp"
#include "parser/cards/typing_checks.hpp"
#include "parser/cards/values.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

constexpr std::size_t max_if_depth = 15;

// A DD statement may override one in a procedure, as STEP.DDNAME; so may an OUTPUT statement.
void check_name(CardStatement& statement) {
  const std::string_view name = statement.name;
  if (name.empty() || is_name(name) || name.find('&') != std::string_view::npos) return;
  const bool may_qualify = statement.operation == Operation::dd || statement.operation == Operation::output;
  const std::size_t dot = may_qualify ? name.find('.') : std::string_view::npos;
  const std::string_view what = statement.operation == Operation::job ? "a job name" : "a name";
  try {
    read_name(name.substr(0, dot), what);
    if (dot != std::string_view::npos) read_name(name.substr(dot + 1), what);
  } catch (const BadValue& bad) {
    statement.error(fault::bad_value, statement.name_span, bad.cause, bad.remedy);
  }
}

void check_keywords_are_upper_case(CardStatement& statement) {
  if (statement.operation == Operation::if_then || !has_lower(statement.operands())) return;
  ListCursor list(statement.operands());
  while (const auto item = list.next()) {
    const std::string_view keyword = split_operand(*item).keyword;
    check_upper_case(statement, keyword, statement.span_of(keyword));
  }
}

void check_exec(CardStatement& statement) {
  const Operand first = split_operand(ListCursor(statement.operands()).next().value_or(""));
  const bool names_target = first.keyword.empty() || first.keyword == "PGM" || first.keyword == "PROC";
  if (names_target && !first.value.empty()) return;
  if (!names_target &&
      (find_operand(statement.operands(), "PGM") || find_operand(statement.operands(), "PROC")))
    return;
  statement.error(fault::syntax, statement.operation_span, "EXEC names no program and no procedure",
                  "begin its operands with PGM=name, or with a procedure's name");
}

}  // namespace

void StructureCheck::take(CardStatement& statement) {
  if (statement.operation == Operation::other) return;
  check_name(statement);
  check_keywords_are_upper_case(statement);
  switch (statement.operation) {
    case Operation::exec: return check_exec(statement);
    case Operation::if_then:
    case Operation::otherwise:
    case Operation::end_if: return take_condition(statement);
    case Operation::proc:
    case Operation::pend: return take_procedure(statement);
    case Operation::njb:
      return statement.error(fault::misplaced, statement.operation_span, "NJB does not follow //*ROUTE XEQ",
                             "code JOB");
    default: return;
  }
}

void StructureCheck::take_condition(CardStatement& statement) {
  const Span span = statement.operation_span;
  if (statement.operation == Operation::if_then) {
    if (open_ifs_.size() == max_if_depth && !std::exchange(too_deep_, true)) {
      statement.error(fault::syntax, span, "IF is nested more than 15 deep",
                      "join some of the conditions with &");
    }
    open_ifs_.push_back({statement.finding(Severity::error, fault::syntax, span, "this IF has no ENDIF",
                                           "add ENDIF after the last step that depends on it")});
  } else if (open_ifs_.empty()) {
    statement.error(fault::syntax, span, fmt::format("this {} has no IF", statement.operation),
                    "remove it, or add the IF");
  } else if (statement.operation == Operation::end_if) {
    open_ifs_.pop_back();
  } else if (std::exchange(open_ifs_.back().has_else, true)) {
    statement.error(fault::syntax, span, "the IF already has an ELSE",
                    "remove one, or add the missing ENDIF");
  }
}

void StructureCheck::take_procedure(CardStatement& statement) {
  const Span span = statement.operation_span;
  if (statement.operation == Operation::pend) {
    if (!open_procedure_)
      statement.error(fault::syntax, span, "this PEND has no PROC", "remove it, or add the PROC");
    open_procedure_.reset();
    return;
  }
  if (open_procedure_) {
    statement.error(fault::syntax, span, "a procedure cannot be defined inside another",
                    "end the one before with PEND");
  } else if (statement.name.empty()) {
    statement.error(fault::syntax, span, "an in-stream procedure needs a name", "begin the name in column 3");
  }
  open_procedure_ = statement.finding(Severity::error, fault::syntax, span, "this PROC has no PEND",
                                      "add PEND after the procedure's last statement");
}

std::vector<Finding> StructureCheck::finish() {
  std::vector<Finding> findings;
  if (!open_ifs_.empty()) {
    Finding& outermost = findings.emplace_back(std::move(open_ifs_.front().if_unclosed));
    if (open_ifs_.size() > 1) outermost.message += fmt::format(", nor do {} inside it", open_ifs_.size() - 1);
  }
  if (open_procedure_) findings.push_back(*std::move(open_procedure_));

  return findings;
}

}  // namespace djc
