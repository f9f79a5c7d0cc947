#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "scheduler/model/directives.hpp"

namespace djc {

/// N15: warns of a comment that was meant as a statement, and of one that a real JES3 may take for a
/// statement.
void check_comment(CardStatement& comment);

/// What follows `//* djc:`; none for any other comment.
std::optional<std::string_view> directive_text(const CardStatement& comment);

/// If the comment is a `//* djc:` card, adds what it says of the job. False if it is not one.
bool read_directive(CardStatement& comment, Directives& directives);

}  // namespace djc
