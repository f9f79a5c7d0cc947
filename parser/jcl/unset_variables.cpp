#include "parser/jcl/unset_variables.hpp"

#include <algorithm>

#include "parser/cards/operands.hpp"
#include "parser/cards/variables.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// What the want of a value costs.
enum class Loss : std::uint8_t { nothing, setting, job };

bool is_unset(const Replacement& replacement) { return replacement.kind != Replacement::Kind::done; }

/// The keyword of the operand in which the variable stands.
std::string_view keyword_of(const CardStatement& statement, const Replacement& variable) {
  std::string_view keyword;
  for (ListCursor list(statement.operands()); const auto operand = list.next();) {
    const Span span = statement.span_of(*operand);
    if (std::pair(span.line, span.column) <= std::pair(variable.read.line, variable.read.column))
      keyword = split_operand(*operand).keyword;
  }
  return keyword;
}

Loss loss_of(const CardStatement& statement, const Replacement& variable, bool has_caused_error) {
  const auto setting_if = [](bool is_needed) { return is_needed ? Loss::setting : Loss::nothing; };
  if (statement.operation == Operation::job && variable.read.overlaps(statement.name_span))
    return Loss::setting;
  if (!has_caused_error) return Loss::nothing;
  if (statement.kind == CardStatement::Kind::jcl) {
    if (statement.operation == Operation::xmit) return Loss::job;
    return setting_if(statement.operation == Operation::job || statement.operation == Operation::other);
  }
  if (statement.verb == Verb::net || statement.verb == Verb::route || statement.verb == Verb::process)
    return Loss::job;
  const std::string_view keyword = keyword_of(statement, variable);
  return setting_if(
      statement.verb == Verb::main &&
      (keyword.empty() ||
       is_among(keyword, "CLASS SYSTEM DEADLINE HOLD FAILURE UPDATE PROC LINES PAGES CARDS BYTES")));
}

Finding finding_for(const CardStatement& statement, const Replacement& variable, Loss loss) {
  const bool is_plain_name = !variable.name.empty() && std::ranges::all_of(variable.name, [](char c) {
    return is_variable_character(c) || c == '.';
  });
  Finding finding = statement.finding(
      loss == Loss::job ? Severity::error : Severity::warning, fault::unset_variable, variable.read,
      fmt::format("{} has no value{}", variable.name, loss == Loss::nothing ? "" : ", and djc needs it here"),
      is_plain_name
          ? fmt::format("give it one with --var {}=VALUE, or under [variables] in djc.toml", variable.name)
          : "djc does not evaluate expressions; give it the JCL as it is submitted");
  finding.is_ignored = loss == Loss::setting;
  return finding;
}

}  // namespace

void report_unset_variables(CardStatement& statement) {
  if (statement.replacements().empty() ||
      (statement.kind != CardStatement::Kind::jcl && statement.kind != CardStatement::Kind::jes3))
    return;
  const std::vector<Finding> earlier = statement.findings;
  std::vector<Finding> unset;
  for (const Replacement& variable : statement.replacements()) {
    if (!is_unset(variable)) continue;
    const auto follows = [&](const Finding& finding) {
      return finding.severity == Severity::error && finding.span.overlaps(variable.typed);
    };
    std::erase_if(statement.findings, follows);
    const Loss loss = loss_of(statement, variable, std::ranges::any_of(earlier, follows));
    // JES3 would never see a placeholder, so one that is left is always worth a word.
    if (loss != Loss::nothing || variable.kind == Replacement::Kind::unset_placeholder)
      unset.push_back(finding_for(statement, variable, loss));
  }
  std::ranges::move(unset, std::back_inserter(statement.findings));
}

bool has_unset_name(const CardStatement& statement) {
  return std::ranges::any_of(statement.replacements(), [&](const Replacement& one) {
    return is_unset(one) && one.read.overlaps(statement.name_span);
  });
}

}  // namespace djc
