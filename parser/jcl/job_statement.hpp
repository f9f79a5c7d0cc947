#pragma once

#include "parser/cards/card_statement.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// Reads the job's name, and those keywords of its JOB statement that bear on scheduling.
void read_job_statement(CardStatement& statement, JobDefinition& job, Omissions& omissions);

}  // namespace djc
