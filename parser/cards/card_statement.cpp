#include "parser/cards/card_statement.hpp"

#include <algorithm>

#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/limits.hpp"

namespace djc {

void CardStatement::begin(Kind new_kind, const Card& card) {
  kind = new_kind;
  operation = Operation::other;
  name.clear();
  name_span = {card.line, 1, 2};
  operation_span = {card.line, 1, 2};
  findings.clear();
  data.clear();
  operands_.clear();
  pieces_.clear();
  card_text_.clear();
  cards_.clear();
  replacements_.clear();
  dialect_ = card.dialect;
  malformed_ = false;
  ignored = false;
  add_card(card);
}

void CardStatement::add_card(const Card& card) {
  if (cards_.size() == max_statement_cards)
    throw Error(fmt::format("{}:{}: this statement has more than 2,000 cards, which is the limit", *card.file,
                            line()),
                "check that it ends where you mean it to");
  cards_.push_back({card.line, card_text_.size(), card.text.size()});
  card_text_ += card.text;
  if (!card.replacements.empty())
    replacements_.insert(replacements_.end(), card.replacements.begin(), card.replacements.end());
}

void CardStatement::add_operands(const Card& card, std::string_view part) {
  if (part.empty()) return;
  pieces_.push_back({operands_.size(), card.line, card.column_of(part)});
  operands_ += part;
}

Span CardStatement::span_of(std::string_view part) const {
  if (pieces_.empty()) return operation_span;
  const auto offset = static_cast<std::size_t>(part.data() - operands_.data());
  const auto next = std::ranges::upper_bound(pieces_, offset, {}, &Piece::offset);
  const Piece& piece = *std::prev(next);
  const std::size_t room = (next == pieces_.end() ? operands_.size() : next->offset) - offset;
  return {piece.line, piece.column + static_cast<std::uint32_t>(offset - piece.offset),
          static_cast<std::uint32_t>(std::max<std::size_t>(std::min(part.size(), room), 1))};
}

Span CardStatement::typed_span(Span span) const {
  const std::uint32_t end = span.column + span.width;
  std::uint32_t typed_start = span.column;
  std::uint32_t typed_end = end;
  for (const auto& [how, typed, read, variable, value] : replacements_) {
    if (read.line != span.line) continue;
    const std::uint32_t read_end = read.column + read.width;
    const std::uint32_t after = typed.column + typed.width;
    if (span.column >= read.column)
      typed_start = span.column < read_end ? typed.column : after + (span.column - read_end);
    if (end > read.column) typed_end = after + (std::max(end, read_end) - read_end);
  }
  return {span.line, typed_start, std::max(typed_end, typed_start + 1) - typed_start};
}

Finding CardStatement::finding(Severity severity, std::string_view rule, Span span, std::string_view message,
                               std::string_view help) const {
  Finding finding{.rule = std::string(rule),
                  .severity = severity,
                  .span = typed_span(span),
                  .message = from_1252(message),
                  .help = from_1252(help)};
  for (const Replacement& one : replacements_) {
    // The place of an empty value is just after its variable.
    const Span place{one.typed.line, one.typed.column, one.typed.width + (one.value.empty() ? 1 : 0)};
    const bool is_marked =
        one.kind == Replacement::Kind::done && !one.name.empty() && place.overlaps(finding.span);
    if (is_marked)
      finding.detail += fmt::format("{}the variable {} has the value '{}'",
                                    finding.detail.empty() ? "" : "; ", one.name, one.value);
  }
  if (const auto card = std::ranges::find(cards_, span.line, &KeptCard::line); card != cards_.end()) {
    finding.card = trim_right(std::string_view(card_text_).substr(card->offset, card->length));
  }
  return finding;
}

void CardStatement::error(std::string_view rule, Span span, std::string_view message, std::string_view help) {
  if (malformed_) return;
  malformed_ = rule == fault::syntax;
  findings.push_back(finding(Severity::error, rule, span, message, help));
}

void CardStatement::warning(std::string_view rule, Span span, std::string_view message,
                            std::string_view help) {
  findings.push_back(finding(Severity::warning, rule, span, message, help));
}

void CardStatement::warn_ignored(std::string_view rule, Span span, std::string_view message,
                                 std::string_view help) {
  warning(rule, span, message, help);
  findings.back().is_ignored = true;
}

}  // namespace djc
