#pragma once

#include "cli/results/check.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// The fixes, the findings and the totals. `print` shows one finding.
void print_check(Output& out, const CheckResult& result, void (*print)(Output&, const Finding&));

}  // namespace djc
