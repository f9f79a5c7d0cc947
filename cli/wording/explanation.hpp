#pragma once

#include <optional>
#include <string>

#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/why.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The first line of the answer to `why`.
std::string headline(const JobDescriber& describer, const Explanation& answer);

std::string diagnosis_text(const JobDescriber& describer, const RootCause& root, const Diagnosis& diagnosis);

/// For a name that no job has yet: a Process, or a job that one will submit.
std::optional<std::string> answer_for_unread(const JobDescriber& describer, const JobRef& ref);

}  // namespace djc
