#pragma once

#include <string>
#include <string_view>

#include "cli/options.hpp"

namespace djc {

/// In lower case, with its dot; empty if it has none.
std::string ending_of(const std::string& path);

/// Throws Error if -o names a file that the command reads, or one whose name promises a kind of file that djc
/// does not write. `remedy` is for the second.
void require_fit_output(const Options& options, std::string_view remedy);

}  // namespace djc
