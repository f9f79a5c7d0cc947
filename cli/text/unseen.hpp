#pragma once

#include <string>

#include "cli/output.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// "Not seen: 1 rejected job (PAY.BANK); …", with no full stop. They must be sorted by kind.
std::string unseen_text(const Omissions& omissions);
/// The closing line of an answer; nothing if all was seen.
void print_unseen(Output& out, const Omissions& omissions);
/// Warns of the first few lines that had no effect.
void warn_of_idle_lines(Output& out, const Omissions& omissions);

}  // namespace djc
