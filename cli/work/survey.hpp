#pragma once

#include <string>

#include "cli/results/survey.hpp"
#include "cli/work/common/statements.hpp"

namespace djc {

/// Throws Error if there is no job.
Survey survey_library(const std::string& path, const Encoding& encoding);

}  // namespace djc
