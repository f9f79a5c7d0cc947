#pragma once

#include "parser/text/byte_source.hpp"

namespace djc {

/// If the log stands in strings of JSON or YAML, as Zowe and Ansible save it, gives each of its lines on a
/// line of its own. Any other text stays as it is.
Bytes unquoted_log(Bytes text);

}  // namespace djc
