#include "cli/work/migrate/new_project.hpp"

#include <algorithm>
#include <variant>

namespace djc {
namespace {

Night new_night(Night night, const std::set<std::string>& nights_with_groups, const OutputFolder& output) {
  for (std::string& path : night.paths) path = output.place_of(path);
  // The new folder has no file that no night reads, such as a procedure.
  std::erase_if(night.exclusions,
                [&](const Night::Exclusion& one) { return !output.has_file_like(one.pattern); });
  for (const std::string& other : nights_with_groups) {
    const auto holds_its_groups = [groups = folder_of_groups(other) + '/'](const std::string& path) {
      return path == "." || groups.starts_with(path + '/');
    };
    if (other != night.name && std::ranges::any_of(night.paths, holds_its_groups))
      night.exclusions.push_back({"./" + folder_of_groups(other)});
  }
  if (nights_with_groups.contains(night.name))
    night.paths.insert(night.paths.begin(), folder_of_groups(night.name));
  return night;
}

}  // namespace

MigratedProject new_project(const ReadSettings& input, const std::set<std::string>& nights_with_groups,
                            const OutputFolder& output) {
  MigratedProject project{.encoding = input.encoding};
  for (const std::string& path : input.includes) project.includes.push_back(output.way_to(path));
  for (const Statement& statement : input.setup) {
    // The included files still say the rest.
    if (statement.from_project && statement.file != input.project_file) continue;
    for (const Action& action : statement.actions) {
      if (const auto* variable = std::get_if<Variable>(&action))
        project.variables[variable->name] = variable->value;
      if (const auto* data_set = std::get_if<DataSet>(&action); data_set != nullptr && data_set->is_library)
        project.libraries[data_set->name] = output.way_to(data_set->path);
    }
  }
  for (const SharedNight& night : input.nights)
    project.nights.push_back(new_night(*night, nights_with_groups, output));
  return project;
}

}  // namespace djc
