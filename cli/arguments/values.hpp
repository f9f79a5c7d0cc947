#pragma once

#include <string>

#include "scheduler/model/behaviour.hpp"
#include "scheduler/model/chance.hpp"
#include "scheduler/model/claim.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

// Each reads one argument, and throws Error if it is not such a value.

JobRef job_argument(const std::string& text);
JobPattern pattern_argument(const std::string& text);
JobState state_argument(const std::string& text);

Claim claim_argument(const std::string& text);

/// A duration, or a number of seconds.
Duration duration_argument(const std::string& text);

Odds odds_argument(const std::string& text);

Name net_argument(const std::string& text);
/// NAME or NET.NAME.
QualifiedName job_name_argument(const std::string& text);
Name plain_name_argument(const std::string& text);

}  // namespace djc
