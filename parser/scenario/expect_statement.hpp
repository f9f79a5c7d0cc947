#pragma once

#include "parser/tokens/tokens.hpp"
#include "scheduler/model/expectation.hpp"

namespace djc {

/// Reads what follows the word `expect`. Throws BadLine.
Expectation take_expectation(Tokens& tokens);

}  // namespace djc
