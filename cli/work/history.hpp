#pragma once

#include <string>
#include <vector>

#include "cli/results/history.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Throws Error if none of the logs has a message that djc knows.
LogHistory read_logs(const std::vector<std::string>& paths, const Encoding& encoding);

}  // namespace djc
