#pragma once

#include "parser/cards/card_statement.hpp"
#include "parser/steps/draft.hpp"
#include "parser/steps/effective_statement.hpp"

namespace djc {

/// Checks the keywords of a JOB statement, and reads its COND. True if it also names steps.
bool read_job_operands(const EffectiveStatement& statement, EffectiveJob& job);

/// Reads RESTART and JOBRC, once all the steps are known.
void read_step_operands(const EffectiveStatement& statement, DraftJob& draft);

}  // namespace djc
