#pragma once

#include "parser/tokens/tokens.hpp"
#include "scheduler/model/behaviour.hpp"

namespace djc {

/// Reads what follows the word `job`. Throws BadLine.
ScriptLine take_script_line(Tokens& tokens);

}  // namespace djc
