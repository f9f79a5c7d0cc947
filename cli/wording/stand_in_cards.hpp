#pragma once

#include <string>

#include "scheduler/model/definition.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The JOB and //*NET statements of a job, and a step that does nothing.
std::string stand_in_cards(const JobDefinition& job);

}  // namespace djc
