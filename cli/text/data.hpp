#pragma once

#include "cli/results/data.hpp"
#include "cli/terminal/output.hpp"

namespace djc {

void print_data_sets(Output& out, const DataResult& result);

}  // namespace djc
