#pragma once

#include <vector>

#include "cli/arguments/usage.hpp"
#include "cli/work/editing/edit.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The options of `djc edit` that each give one edit.
void declare_edits(Usage& usage, std::vector<Edit>& edits);

}  // namespace djc
