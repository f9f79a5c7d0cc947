#pragma once

#include <string_view>

#include "parser/cards/operation.hpp"
#include "parser/steps/effective_statement.hpp"

namespace djc {

/// For JOB, EXEC, DD and OUTPUT.
bool is_keyword_of(Operation operation, std::string_view keyword);

/// Reports a keyword that the statement does not have. `keyword` is a view into its operands.
void check_keyword(const EffectiveStatement& statement, std::string_view keyword);

/// The same for a positional operand of DD.
void check_positional(const EffectiveStatement& statement, std::string_view operand);

}  // namespace djc
