#pragma once

#include <optional>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// The JES3 statement that the card begins. A card that only begins like one is a comment (N15).
std::optional<Verb> jes3_verb_of(const Card& card);

/// Whether the text after a verb has the shape of that verb's operands.
bool looks_like_operands(Verb verb, std::string_view text);

/// Joins the cards of the JES3 statement that the next card begins.
void read_jes3_cards(CardReader& cards, CardStatement& statement);

}  // namespace djc
