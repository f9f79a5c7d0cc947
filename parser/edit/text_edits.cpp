#include "parser/edit/text_edits.hpp"

#include <algorithm>

#include "parser/cards/operands.hpp"
#include "parser/text/records.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

std::string with_substitutions(std::string text, std::vector<Substitution>& substitutions) {
  for (auto& [old, replacement, has_matched] : substitutions) {
    for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + replacement.size())) {
      text.replace(at, old.size(), replacement);
      has_matched = true;
    }
  }
  return text;
}

/// Where a whole operand has gone, its comma goes too. An empty place before a positional operand means
/// something.
std::string without_spare_commas(const std::string& text, const StatementPlace& statement) {
  if (!statement.can_flow() || statement.operation == Operation::if_then) return text;
  std::string result = narrowed(widened(text).substr(0, lead_length(widened(text), statement)));
  std::vector<std::string_view> operands;
  ListCursor list(from(text, result.size()));
  while (const auto operand = list.next()) operands.push_back(*operand);
  const auto is_positional = [](std::string_view operand) {
    return !operand.empty() && split_operand(operand).keyword.empty();
  };
  const auto keywords = std::find_if(operands.rbegin(), operands.rend(), is_positional).base();
  operands.erase(std::remove(keywords, operands.end(), ""), operands.end());
  for (const std::string_view& operand : operands)
    result.append(&operand == operands.data() ? "" : ",").append(operand);
  return result;
}

void replace_if_changed(Rewrite& rewrite, const StatementPlace& statement, const std::string& old,
                        const std::string& text) {
  if (text == old) return;
  const bool had_spare_commas = without_spare_commas(old, statement) != old;
  rewrite.replace(statement, had_spare_commas ? text : without_spare_commas(text, statement));
}

/// How far a card that is no statement may be changed: data has no fixed end, but a sequence number must not
/// move.
std::size_t last_free_column(const std::u32string& card) {
  const bool numbered =
      card.size() == card_columns &&
      std::all_of(card.end() - 4, card.end(), [](char32_t c) { return c >= U'0' && c <= U'9'; });
  return numbered ? last_jes3_column : std::max(card.size(), card_columns);
}

}  // namespace

std::vector<std::size_t> change_text(Rewrite& rewrite, std::vector<Substitution>& substitutions,
                                     EditMode mode) {
  const Document& document = rewrite.document;
  std::vector<bool> in_statement(document.file.size());
  for (const StatementPlace& statement : document.statements()) {
    for (const std::size_t line : document.lines_of(statement))
      in_statement[line] = !document.is_comment(line);
    std::string old;
    std::string changed;
    for (const std::string& record : record_texts(document, statement)) {
      old += record;
      if (mode == EditMode::record) changed += with_substitutions(record, substitutions);
    }
    replace_if_changed(rewrite, statement, old,
                       mode == EditMode::record ? changed : with_substitutions(old, substitutions));
  }
  std::vector<std::size_t> left_alone;
  for (std::size_t line = 0; line < document.file.size(); ++line) {
    if (in_statement[line]) continue;
    const std::u32string card = widened(document.file.line(line));
    const bool is_comment =
        card.starts_with(U"//*") && (document.is_comment(line) || document.statement_on(line + 1) != nullptr);
    const bool has_tail = card.find_first_not_of(U' ', last_jes3_column) != std::u32string::npos;
    const std::size_t last_column = is_comment && has_tail ? last_jes3_column : last_free_column(card);
    const std::string old = narrowed(card.substr(0, last_column));
    const std::string changed = with_substitutions(old, substitutions);
    if (changed == old || rewrite.replace_card(line, changed, last_column)) continue;
    if (!card.starts_with(U"//*"))
      throw document.fault_at(
          line, "the changed data is too long for its card, and djc never moves data to another card",
          "change this card yourself first");
    left_alone.push_back(line);
  }
  return left_alone;
}

void filter_statements(Rewrite& rewrite,
                       const std::function<std::string(const std::string&, std::size_t)>& filter) {
  const Document& document = rewrite.document;
  for (const StatementPlace& statement : document.statements()) {
    const std::string old = logical_text(document, statement);
    const std::size_t line = document.lines_of(statement).front();
    const std::string filtered = old.substr(0, 2).append(trim_right(from(filter(old, line), 2)));
    if (!is_utf8(filtered) || filtered.find_first_of("\r\n") != std::string::npos)
      throw document.fault_at(line, "OUTREC is not one line of text", "");
    replace_if_changed(rewrite, statement, old, filtered.size() == 2 ? "" : filtered);
  }
}

}  // namespace djc
