#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "parser/edit/pieces.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

enum class EditMode : std::uint8_t {
  compat,  ///< A statement is changed whole. What overflows goes to its next card, and spare cards become
           ///< comments.
  record,  ///< Each card is changed alone. What overflows goes to a new card, and spare cards are deleted.
};
constexpr auto words(EditMode /*tag*/) { return spellings("compat", "record"); }

/// What a statement puts on one card.
struct FilledCard {
  std::size_t card;  ///< The old card that it takes, or follows.
  bool is_new;
  std::u32string text;
  bool ends_in_string = false;
};

/// A piece that no card can hold.
struct NoRoom {
  std::size_t card;
};

/// Flows a logical statement into its old cards, and into new ones as it needs them. Throws NoRoom.
std::vector<FilledCard> flow(const std::u32string& text, const StatementPlace& statement,
                             const std::vector<CardParts>& cards, EditMode mode);

}  // namespace djc
