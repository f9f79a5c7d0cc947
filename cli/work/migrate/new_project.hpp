#pragma once

#include <set>
#include <string>

#include "cli/wording/project_text.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/migrate/output_folder.hpp"

namespace djc {

/// From the output folder.
inline std::string folder_of_groups(const std::string& night) { return "groups/" + night; }

/// The old project for the files that `output` has so far, without what only JES3 has, such as the site.
MigratedProject new_project(const ReadSettings& input, const std::set<std::string>& nights_with_groups,
                            const OutputFolder& output);

}  // namespace djc
