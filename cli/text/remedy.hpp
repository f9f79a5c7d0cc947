#pragma once

#include <string>

#include "cli/terminal/output.hpp"
#include "scheduler/analysis/remedy.hpp"

namespace djc {

/// The label, and then each statement as it is to be typed, and any cautions.
void print_remedy(Output& out, std::string label, const Remedy& remedy);

}  // namespace djc
