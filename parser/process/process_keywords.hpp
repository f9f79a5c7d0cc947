#pragma once

#include <span>
#include <string>
#include <string_view>

#include "parser/cards/keyword.hpp"

namespace djc {

/// The keywords of a statement (PROCESS, SUBMIT, COPY, FROM, TO, JOB or TASK) that IBM's text for VM has, and
/// a few that change what djc does. A keyword with no type takes any value. Null for any other.
const Keyword* find_process_keyword(std::string_view statement, std::string_view word);

/// For a keyword that has a password in its list: whether that is coded there, and not as a symbol.
bool has_password_in_clear(std::string_view keyword, std::string_view value);

}  // namespace djc
