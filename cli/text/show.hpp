#pragma once

#include <cstdint>
#include <string>

#include "cli/terminal/output.hpp"
#include "parser/deck/job_builder.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

void print_definition(Output& out, const ReadJob& read);
void print_statement_between_jobs(Output& out, const ControlStatement& statement, const std::string& file,
                                  std::uint32_t line);

}  // namespace djc
