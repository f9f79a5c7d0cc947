#include "parser/site/site_cards.hpp"

#include "parser/cards/operands.hpp"
#include "parser/cards/typing_checks.hpp"

namespace djc {
namespace {

const Card* next_site_card(CardReader& cards) {
  const Card* card = cards.peek();
  for (; card != nullptr; card = cards.peek()) {
    if (!card->columns.starts_with('*') && !trim(card->through(last_jcl_column)).empty()) break;
    cards.advance();
  }
  return card;
}

// Text after a blank is comment.
void add_site_field(CardStatement& statement, const Card& card) {
  const std::string_view text = trim_left(card.through(last_jcl_column));
  bool quoted = false;
  const std::string_view field = text.substr(0, operand_field_length(text, quoted));
  statement.add_operands(card, field);
  check_no_break_space(statement, card, field);
  check_overflow(statement, card, field, last_jcl_column);
}

}  // namespace

std::vector<CardStatement> read_site_cards(CardReader& cards) {
  std::vector<CardStatement> statements;
  for (const Card* card = next_site_card(cards); card != nullptr; card = next_site_card(cards)) {
    CardStatement& statement = statements.emplace_back();
    statement.begin(CardStatement::Kind::jes3, *card);
    add_site_field(statement, *card);
    for (cards.advance(); statement.operands().ends_with(','); cards.advance()) {
      card = next_site_card(cards);
      if (card == nullptr) break;
      statement.add_card(*card);
      add_site_field(statement, *card);
    }
    const std::string_view name = statement.operands().substr(0, statement.operands().find(','));
    statement.name = name;
    statement.operation_span = statement.span_of(name);
    if (name == "ENDINISH") break;
  }
  return statements;
}

std::string_view site_operands(const CardStatement& statement) {
  return from(statement.operands(), statement.name.size() + 1);
}

}  // namespace djc
