#pragma once

#include "cli/json/writer.hpp"
#include "cli/results/check.hpp"

namespace djc {

/// A whole SARIF 2.1.0 log. The result must have its offers.
void write_sarif(JsonWriter& json, const CheckResult& result);

}  // namespace djc
