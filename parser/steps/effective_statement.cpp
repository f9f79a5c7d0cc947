#include "parser/steps/effective_statement.hpp"

#include <algorithm>
#include <functional>

#include "parser/cards/operands.hpp"

namespace djc {
namespace {

/// Where `part` of the replaced operands stands in the cards: itself, or else its whole operand.
Span span_in_cards(const EffectiveStatement& statement, std::string_view part) {
  const std::string_view coded = statement.cards.operands();
  const auto offset = static_cast<std::size_t>(part.data() - statement.operands.data());
  if (offset > statement.operands.size()) return statement.cards.operation_span;
  if (up_to(coded, offset + part.size()) == up_to(statement.operands, offset + part.size()))
    return statement.cards.span_of(coded.substr(offset, part.size()));
  std::string_view keyword;
  for (ListCursor list(up_to(statement.operands, offset + part.size())); const auto operand = list.next();)
    keyword = split_operand(*operand).keyword;
  const std::optional<std::string_view> value = find_operand(coded, keyword);
  return value ? statement.cards.span_of(*value) : statement.cards.operation_span;
}

Finding finding_at(const EffectiveStatement& statement, Severity severity, std::string_view rule, Span span,
                   std::string_view message, std::string_view help) {
  Finding finding = statement.cards.finding(severity, rule, span, message, help);
  finding.file = statement.file;
  finding.is_simulated = severity == Severity::error;
  return finding;
}

}  // namespace

void add_finding_once(std::vector<Finding>& findings, Finding finding) {
  const auto is_same = [&](const Finding& other) {
    return other.span == finding.span && other.file == finding.file && other.message == finding.message;
  };
  if (std::ranges::none_of(findings, is_same)) findings.push_back(std::move(finding));
}

Finding EffectiveStatement::finding(Severity severity, std::string_view rule, std::string_view part,
                                    std::string_view message, std::string_view help) const {
  return finding_at(*this, severity, rule, span_in_cards(*this, part), message, help);
}

void EffectiveStatement::report(Severity severity, std::string_view rule, std::string_view part,
                                std::string_view message, std::string_view help) const {
  report_at(severity, rule, span_in_cards(*this, part), message, help);
}

void EffectiveStatement::report_at(Severity severity, std::string_view rule, Span span,
                                   std::string_view message, std::string_view help) const {
  // After an error of its own, nothing else about the statement can be trusted.
  if (!cards.malformed()) add_finding_once(findings, finding_at(*this, severity, rule, span, message, help));
}

}  // namespace djc
