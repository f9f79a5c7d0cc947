#pragma once

#include "cli/json/writer.hpp"
#include "cli/results/diff.hpp"

namespace djc {

void write_diff(JsonWriter& json, const DiffResult& result);

}  // namespace djc
