#pragma once

#include <string>

#include "scheduler/model/event.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// What happened, without the time or the job.
std::string event_text(const Event& event);

/// JOB00001, PRC00001 or nothing.
std::string subject_id(const Event& event);

}  // namespace djc
