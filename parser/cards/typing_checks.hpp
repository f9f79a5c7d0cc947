#pragma once

// Faults that any kind of statement can have: what z/OS would not take as it was typed.

#include <string_view>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Reports a tab, a typographic quote or a no-break space in the card, up to the end of `last_field`.
void check_characters(CardStatement& statement, const Card& card, std::string_view last_field);

/// The same, for a part of a card in a language that takes a tab for a blank, and has both kinds of quotes.
void check_no_break_space(CardStatement& statement, const Card& card, std::string_view part);

/// Reports a field that has lower-case letters.
void check_upper_case(CardStatement& statement, std::string_view field, Span span);

/// Reports an unpaired bracket in the joined operands.
void check_brackets(CardStatement& statement);

/// Warns if the operand field runs on past the last column that is read.
void check_overflow(CardStatement& statement, const Card& card, std::string_view field,
                    std::size_t last_column);

}  // namespace djc
