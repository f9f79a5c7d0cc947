#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Joins the cards of an initialization deck into statements, up to ENDINISH. A statement's operands() begin
/// with its name.
std::vector<CardStatement> read_site_cards(CardReader& cards);

/// What follows the statement's name.
std::string_view site_operands(const CardStatement& statement);

}  // namespace djc
