#pragma once

#include "cli/json/writer.hpp"
#include "cli/results/data.hpp"

namespace djc {

void write_data_sets(JsonWriter& json, const DataResult& result);

}  // namespace djc
