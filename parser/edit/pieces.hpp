#pragma once

#include <string>
#include <vector>

#include "parser/edit/card_parts.hpp"

namespace djc {

/// Operands from one place where a card may end to the next.
struct OperandPiece {
  std::u32string_view text;
  std::size_t card = 0;   ///< Which of the statement's cards it begins on, or is to.
  bool ran_over = false;  ///< It holds a string that went on over cards.
};

/// Cuts new operands into views, and gives each the card that it had before, or that of what it replaces.
std::vector<OperandPiece> assign_to_cards(std::u32string_view operands, const std::vector<CardParts>& cards,
                                          const StatementPlace& statement);

}  // namespace djc
