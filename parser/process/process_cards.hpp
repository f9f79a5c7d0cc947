#pragma once

#include <string>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "parser/text/password_mask.hpp"

namespace djc {

/// Joins the cards of a Process, or of DMBATCH's commands, into statements. A statement's operands() are all
/// its text, without comments, hyphens and sequence numbers; if that begins in column 1, its `name` is the
/// first word.
std::vector<CardStatement> read_process_cards(CardReader cards);

/// Whether a text that begins so is a Process.
bool looks_like_process(std::string_view text);

/// The text with its passwords masked, and the values of the symbols that stand for them, which `mask` then
/// knows.
std::string masked_process(std::string_view text, PasswordMask& mask);

}  // namespace djc
