#pragma once

#include <string>
#include <string_view>

#include "cli/options.hpp"

namespace djc {

/// In lower case, with its dot; empty if it has none.
std::string ending_of(const std::string& path);

/// Throws Error if the name after -o promises a kind of file that djc does not write.
void require_fit_output(const Options& options, std::string_view remedy);

/// Writes the file of -o. Throws Error if that would replace JCL, or any file that the command has read.
void write_output(const std::string& text, const Options& options);

}  // namespace djc
