#pragma once

#include "cli/json/writer.hpp"
#include "scheduler/model/process.hpp"

namespace djc {

// Each of these writes members into an object that is open.

void write_process(JsonWriter& json, const Process& process);
void write_process_definition(JsonWriter& json, const ProcessDefinition& process);

}  // namespace djc
