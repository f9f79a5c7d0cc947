#pragma once

#include <string_view>

#include "cli/terminal/output.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// file:line:column, the cause, the card with the place marked, and the way out.
void print_finding(Output& out, const Finding& finding);
void print_error(Output& out, const Error& error);
/// Something that belongs to no line.
void print_remark(Output& out, Severity severity, std::string_view message, std::string_view help = {});

}  // namespace djc
