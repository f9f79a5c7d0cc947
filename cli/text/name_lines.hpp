#pragma once

#include <string>
#include <vector>

#include "cli/terminal/output.hpp"

namespace djc {

/// The label and the names, on as many lines as they need, up to a few.
void print_names(Output& out, std::string label, const std::vector<std::string>& names);

}  // namespace djc
