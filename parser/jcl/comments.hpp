#pragma once

#include <string>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "scheduler/model/directives.hpp"

namespace djc {

/// N15: warns of a comment that was meant as a statement, and of one that a real JES3 may take for a
/// statement.
void check_comment(CardStatement& comment);

/// If the comment is a `//* djc:` card, adds what it says. False if it is not one.
bool read_directive(CardStatement& comment, Directives& directives);

}  // namespace djc
