#pragma once

#include <string>

#include "parser/text/password_mask.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {

/// The lines of a file, or those that stand in a scenario.
LineReader open_deck(const Deck& deck, const Encoding& encoding);

/// All its text, whether that is JCL or a Process, with passwords masked.
std::string masked_data_set(const Deck& deck, const Encoding& encoding, PasswordMask* mask = nullptr);

}  // namespace djc
