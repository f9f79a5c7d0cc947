#pragma once

#include "parser/cards/card_reader.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// Gives a finding the span and the card of its anchor, or else of the job's name. `cards` are those of its
/// job.
void locate_finding(CardReader cards, const Dialect& dialect, Finding& finding);

}  // namespace djc
