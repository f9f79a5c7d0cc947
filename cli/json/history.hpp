#pragma once

#include "cli/json/writer.hpp"
#include "cli/results/history.hpp"

namespace djc {

/// Writes members into an object that is open.
void write_history(JsonWriter& json, const LogHistory& logs);

}  // namespace djc
