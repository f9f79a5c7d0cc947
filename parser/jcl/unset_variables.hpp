#pragma once

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Puts `unset-variable` in the place of the errors that only follow from a variable with no value. Where djc
/// does not need the value, those errors just go. To be called once the statement has all its findings.
void report_unset_variables(CardStatement& statement);

/// Whether such a variable is in the statement's name field.
bool has_unset_name(const CardStatement& statement);

}  // namespace djc
