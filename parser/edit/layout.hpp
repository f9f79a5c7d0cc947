#pragma once

#include <string>

#include "parser/edit/flow.hpp"

namespace djc {

/// The cards of a statement that is to say `text`, or to go if that is empty. Each old card keeps its
/// sequence number and its comment; a comment that no longer fits gets a card of its own. Throws NoRoom.
LineChanges lay_out(const std::string& text, const StatementPlace& statement,
                    const std::vector<CardParts>& cards, EditMode mode);

}  // namespace djc
