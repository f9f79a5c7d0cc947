#pragma once

#include "cli/results/diff.hpp"
#include "cli/terminal/output.hpp"

namespace djc {

void print_diff(Output& out, const DiffResult& result);
/// For a pull request. It ends with what was not seen.
void print_diff_as_markdown(Output& out, const DiffResult& result);

}  // namespace djc
