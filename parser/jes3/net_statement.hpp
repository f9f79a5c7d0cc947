#pragma once

#include "parser/cards/card_statement.hpp"
#include "scheduler/model/definition.hpp"

namespace djc {

/// Reads //*NET into the job. Whatever is sound in a faulty statement is kept, so that djc can still say
/// which jobs wait for the rejected one.
void read_net(CardStatement& statement, JobDefinition& job);

}  // namespace djc
