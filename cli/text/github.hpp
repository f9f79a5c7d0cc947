#pragma once

#include "cli/terminal/output.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// The workflow command by which GitHub Actions marks the line in a pull request.
void print_annotation(Output& out, const Finding& finding);

}  // namespace djc
