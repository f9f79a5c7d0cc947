#pragma once

#include <string>

#include "parser/rexx/confined_process.hpp"

namespace djc {

/// The kinds of message between djc and the interpreter. A run ends with `returned` or `failed`.
namespace rexx_message {
inline constexpr char statement = 'I';
inline constexpr char said = 'S';
inline constexpr char outrec = 'O';
inline constexpr char returned = 'R';
inline constexpr char failed = 'F';
}  // namespace rexx_message

/// Has Regina run the source for each statement that comes, until the parent has gone.
void serve_rexx(const std::string& file, std::string source, const Channel& parent);

}  // namespace djc
