#pragma once

#include <map>
#include <string>
#include <vector>

#include "cli/results/survey.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/night.hpp"

namespace djc {

/// A first djc.toml. What djc can only guess is a comment in it.
std::string project_text(const Survey& survey, const Encoding& encoding);

/// The djc.toml of a library that was converted for JES2. Its paths are from that file.
struct MigratedProject {
  Encoding encoding{};
  std::vector<std::string> includes{};
  std::map<std::string, std::string> libraries{};  ///< Their folders.
  std::map<std::string, std::string> variables{};
  std::vector<Night> nights{};
};

std::string project_text(const MigratedProject& project);

}  // namespace djc
