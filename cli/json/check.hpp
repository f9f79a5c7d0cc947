#pragma once

#include "cli/json/writer.hpp"
#include "cli/results/check.hpp"

namespace djc {

/// Writes members into an object that is open.
void write_check(JsonWriter& json, const CheckResult& result);

}  // namespace djc
