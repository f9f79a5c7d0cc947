#pragma once

#include "cli/output.hpp"
#include "parser/deck/job_builder.hpp"

namespace djc {

void print_definition(Output& out, const ReadJob& read);
void print_statement_between_jobs(Output& out, const ControlStatement& statement, const std::string& file,
                                  std::uint32_t line);

}  // namespace djc
