#pragma once

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Reads any JES3 statement but //*NET, or XMIT. Faults are reported on the statement.
ControlStatement read_control(CardStatement& statement, Verb verb);

/// N15: a keyword that is repeated on a later //*MAIN card wins.
void merge_main(ControlStatement& main, const ControlStatement& later);

}  // namespace djc
