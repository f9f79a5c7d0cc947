#pragma once

#include "cli/json/writer.hpp"
#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/outlook.hpp"
#include "scheduler/analysis/why.hpp"
#include "scheduler/state/state.hpp"

// Each of these writes members into an object that is open.

namespace djc {

void write_outlook(JsonWriter& json, const State& present, const Outlook& outlook);
void write_remedies(JsonWriter& json, const std::vector<Remedy>& remedies);
void write_explanation(JsonWriter& json, const JobDescriber& describer, const Explanation& answer);

}  // namespace djc
