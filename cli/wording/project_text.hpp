#pragma once

#include <string>

#include "cli/results/survey.hpp"
#include "parser/text/text_file.hpp"

namespace djc {

/// A first djc.toml. What djc can only guess is a comment in it.
std::string project_text(const Survey& survey, const Encoding& encoding);

}  // namespace djc
