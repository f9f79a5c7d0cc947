#pragma once

#include "cli/terminal/output.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// The closing line of an answer; nothing if all was seen.
void print_unseen(Output& out, const Omissions& omissions);
/// Warns of the first few lines that had no effect.
void warn_of_no_effect(Output& out, const Omissions& omissions);

}  // namespace djc
