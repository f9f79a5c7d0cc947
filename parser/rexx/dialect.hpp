#pragma once

#include <string>
#include <string_view>

namespace djc {

/// A procedure as z/OS has it, made fit for Regina; no line moves. `¬` becomes a backslash. And EXIT first
/// copies the main program's OUTREC, which Regina cannot show from inside a PROCEDURE.
std::string for_regina(std::string_view source);

}  // namespace djc
