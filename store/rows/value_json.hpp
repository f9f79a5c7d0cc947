#pragma once

#include <string>

#include "scheduler/model/control.hpp"

namespace djc {

// A parameter's typed value as JSON. The store keeps it so, and `show --json` prints the same.

std::string to_json(const Value& value);
Value value_from_json(const std::string& text);

}  // namespace djc
