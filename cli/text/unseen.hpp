#pragma once

#include "cli/terminal/output.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// The closing line of an answer; nothing if all was seen.
void print_unseen(Output& out, const Omissions& omissions);
/// For the top of an answer that is all about times.
void warn_if_mostly_untimed(Output& out, const Omissions& omissions, std::size_t jobs);
/// Warns of the first few lines that had no effect.
void warn_of_no_effect(Output& out, const Omissions& omissions);

}  // namespace djc
