#pragma once

#include <vector>

#include "scheduler/analysis/design.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// Gives a `fix_risk` to each lost operand that could start a job sooner, or flush one, if it were read.
void mark_risky_operands(std::vector<Finding>& findings, const Design& design);

/// Gives one to each respelling of a successor, if JCL went unread.
void mark_risky_names(std::vector<Finding>& findings, const Omissions& unseen);

}  // namespace djc
