#pragma once

#include <string>
#include <vector>

#include "cli/text/phrases.hpp"
#include "scheduler/analysis/why.hpp"

namespace djc {

/// The answer first, and its reasons below it.
void print_explanation(Output& out, const JobDescriber& describer, const Explanation& answer);

/// Its first line.
std::string headline(const JobDescriber& describer, const Explanation& answer);

std::string diagnosis_text(const JobDescriber& describer, const RootCause& root, const Diagnosis& diagnosis);

}  // namespace djc
