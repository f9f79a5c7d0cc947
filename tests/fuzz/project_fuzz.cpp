#include <fstream>

#include "parser/project/project.hpp"
#include "scheduler/analysis/check/check.hpp"
#include "system/file_system.hpp"
#include "system/path.hpp"
#include "tests/fuzz/target.hpp"

namespace djc {
namespace {

/// A project is read from a file, and the paths in it must be there.
struct ProjectFolder {
  ProjectFolder() {
    for (const char* name : {"jcl/daily", "jcl/monthend", "proclib"}) make_folders(path_in(path, name));
  }
  ProjectFolder(const ProjectFolder&) = delete;
  ProjectFolder& operator=(const ProjectFolder&) = delete;
  ~ProjectFolder() { remove_folder(path); }

  std::string path = make_temporary_folder();
};

}  // namespace

void fuzz(std::string_view input) {
  static const ProjectFolder folder;
  const std::string file = path_in(folder.path, "djc.toml");
  std::ofstream(file, std::ios::binary) << input;
  read_project(file, rule_to_disable);
}

}  // namespace djc
