#pragma once

// Each of these writes members into an object that is open.

#include "cli/json/writer.hpp"
#include "cli/text/phrases.hpp"
#include "scheduler/analysis/outlook.hpp"
#include "scheduler/analysis/why.hpp"

namespace djc {

void write_outlook(JsonWriter& json, const State& present, const Outlook& outlook);
void write_explanation(JsonWriter& json, const JobDescriber& describer, const Explanation& answer);

}  // namespace djc
