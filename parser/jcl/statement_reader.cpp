#include "parser/jcl/statement_reader.hpp"

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/jcl/jcl_cards.hpp"
#include "parser/jes3/jes3_cards.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

bool is_update_card(const Card& card) {
  if (!card.columns.starts_with("./")) return false;
  std::string_view rest = card.columns;
  take_field(rest);
  return is_among(take_field(rest), "ADD REPL ENDUP");
}

/// Whether only colour codes, or such characters as a zero-width space, keep it from beginning with //.
bool has_hidden_margin(const Card& card) {
  std::string_view text = card.text;
  while (!card.plain && !text.empty() && text.front() != '\t' &&
         not_printable_ascii(static_cast<signed char>(text.front()))) {
    const std::size_t last = text.starts_with("\x1B[") ? text.find_first_not_of("0123456789;", 2) : 0;
    text = from(from(text, last), 1);
  }
  return text.size() < card.text.size() && text.starts_with("//");
}

bool is_job_card_but_for_a_slash(const Card& card) {
  std::string_view rest = from(card.columns, 1);
  return card.columns.starts_with('/') && is_name(take_field(rest)) && take_field(rest) == "JOB";
}

/// Behind a control character or a line number, or inside a string of JSON or XML.
bool has_job_card_behind_margin(const Card& card) {
  for (auto at = card.columns.find("//"); at != std::string_view::npos;
       at = card.columns.find("//", at + 1)) {
    const std::string_view margin = up_to(card.columns, at);
    const bool is_margin = margin.find_first_not_of(" \t0123456789:|.)>-", 1) == std::string_view::npos;
    const bool opens_string =
        margin.ends_with("\\n") || margin.ends_with('"') || margin.ends_with('>') || margin.ends_with('[');
    Card moved = card;
    moved.columns = from(card.columns, at);
    if ((is_margin || opens_string) && is_job_card(moved)) return true;
  }
  return false;
}

}  // namespace

CardStatement* StatementReader::next() {
  if (!embedded_jes3_.empty()) {
    statement_ = std::move(embedded_jes3_.front());
    embedded_jes3_.pop_front();
    statement_.ignored = inside_job_statement_;
    if (statement_.ignored) {
      statement_.findings.clear();
      statement_.warn_ignored(fault::misplaced, statement_.operation_span,
                              "JES3 ignores a statement that is between the cards of the JOB statement",
                              "move it below the last of them");
    } else {
      statement_.warning(fault::misplaced, statement_.operation_span,
                         "this statement is between the cards of another statement",
                         "move it below the last of them");
    }
    return &statement_;
  }
  for (;;) {
    line_before_ = cards_.last_line();
    const Card* card = cards_.peek();
    if (card == nullptr) return nullptr;
    if (read_card(*card)) return &statement_;
  }
}

bool StatementReader::read_card(const Card& card) {
  if (card.columns.starts_with("//") && !card.columns.starts_with("//*")) {
    seen_jcl_ = true;
    JclCards(cards_, statement_, embedded_jes3_).read();
    inside_job_statement_ = statement_.operation == Operation::job;

    if (statement_.operation == Operation::dd) skip_dd_data();
    return true;
  }
  if (jes3_verb_of(card)) {
    read_jes3_cards(cards_, statement_);
    if (statement_.verb == Verb::dataset) skip_dataset();
    return true;
  }
  unload_ = unload_ || (!seen_jcl_ && is_update_card(card));
  const std::optional<CardStatement::Kind> kind = kind_of_other(card);
  if (kind) {
    statement_.begin(*kind, card);
    statement_.add_operands(card, card.through(last_jes3_column));
  }
  cards_.advance();
  return kind.has_value();
}

// Any other card is data, for which z/OS supplies a //SYSIN DD *.
std::optional<CardStatement::Kind> StatementReader::kind_of_other(const Card& card) const {
  Card moved = card;
  moved.columns = trim_left(card.columns);
  if (moved.columns.starts_with("//*") || card.columns.starts_with("/*")) return CardStatement::Kind::comment;
  if (ends_member(card)) return CardStatement::Kind::new_member;
  if (has_hidden_margin(card)) return CardStatement::Kind::hidden;
  return is_job_card(moved) || has_job_card_behind_margin(card) || is_job_card_but_for_a_slash(card)
             ? std::optional(CardStatement::Kind::stray)
             : std::nullopt;
}

void StatementReader::skip_dd_data() {
  const std::string_view first = up_to(statement_.operands(), up_to(statement_.operands(), 5).find(','));
  if (first != "*" && first != "DATA") return;
  const std::optional<std::string_view> coded = find_operand(statement_.operands(), "DLM");
  const std::string delimiter = unquoted(coded.value_or(""));
  if (coded && delimiter.size() < 2) {
    statement_.error(fault::bad_value, statement_.span_of(*coded), "a delimiter needs two characters",
                     "code one such as DLM=$$");
  }
  // In JES3, unlike JES2, only the delimiter ends DD * once DLM is coded.
  const bool custom = delimiter.size() >= 2;
  const bool any_statement_ends_it = first == "*" && !custom;
  cards_.preprocessor().is_paused = !any_statement_ends_it && !cards_.preprocessor().is_dropping();
  skip_data(custom ? delimiter : "/*", any_statement_ends_it);
  cards_.preprocessor().is_paused = false;
}

void StatementReader::skip_data(std::string_view delimiter, bool any_statement_ends_it) {
  std::uint32_t swallowed_job = 0;
  for (const Card* card = cards_.peek(); card != nullptr && !ends_member(*card); card = cards_.peek()) {
    // `/*` may also begin a statement, such as /*MAIN, so that card is left to be read.
    if (card->columns.starts_with(delimiter)) return delimiter == "/*" ? void() : cards_.advance();
    if (any_statement_ends_it && card->columns.starts_with("//")) return;
    if (statement_.data.empty()) statement_.data_line = card->line;
    card->plain ? void(statement_.data += card->columns) : append_from_1252(statement_.data, card->columns);
    statement_.data += '\n';
    if (swallowed_job == 0 && is_job_card(*card)) swallowed_job = card->line;
    cards_.advance();
  }
  if (swallowed_job == 0 && delimiter == "/*") return;
  statement_.warn_ignored(
      fault::lost_cards, statement_.operation_span,
      fmt::format(
          "no {} ends this data, so all that follows is data{}", delimiter,
          swallowed_job == 0 ? "" : fmt::format(", even the JOB statement on line {}", swallowed_job)),
      fmt::format("end the data with a card that begins {}", delimiter));
}

void StatementReader::skip_dataset() {
  const bool holds_jobs =
      find_operand(statement_.operands(), "J") == "YES" || find_operand(statement_.operands(), "MODE") == "C";
  for (const Card* card = cards_.peek(); card != nullptr && !ends_member(*card); card = cards_.peek()) {
    if (!holds_jobs && is_job_card(*card)) return;
    const bool last = jes3_verb_of(*card) == Verb::end_dataset;
    cards_.advance();
    if (last) return;
  }
  if (!holds_jobs) return;
  statement_.error(fault::syntax, statement_.operation_span, "no //*ENDDATASET ends this data set",
                   "add one; with J=YES or MODE=C nothing else ends it, so all that follows is data");
}

bool StatementReader::ends_member(const Card& card) const { return unload_ && is_update_card(card); }

bool runs_batch_interface(const CardStatement& statement) {
  const std::string_view operands = statement.operands();
  return statement.operation == Operation::exec && operands.starts_with("PGM=D") &&
         is_among(operands.substr(0, operands.find(',')), "PGM=DMBATCH PGM=DGADBATC");
}

}  // namespace djc
