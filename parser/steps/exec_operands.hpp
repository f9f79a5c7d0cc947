#pragma once

#include <string>
#include <string_view>

#include "parser/steps/effective_statement.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The procedure that an EXEC statement with these operands calls; empty if it runs a program.
std::string_view procedure_of(std::string_view operands);

/// Checks the keywords, PGM and COND. On a call, any keyword may be a symbol, so only COND is checked.
void check_exec_operands(const EffectiveStatement& statement, bool is_call);

/// Whether a call has more than symbols.
bool overrides_steps(std::string_view call);

/// The operands of a procedure's EXEC statement, once those of the call have overridden them.
std::string overridden_exec(std::string_view own, Name step, bool is_first, std::string_view call);

}  // namespace djc
