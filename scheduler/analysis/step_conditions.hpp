#pragma once

#include <string>

#include "scheduler/model/effective_job.hpp"

namespace djc {

/// All in the JCL that decides whether the step runs, as JCL; empty if nothing does.
std::string conditions_text(const EffectiveJob& job, StepIndex step);

}  // namespace djc
