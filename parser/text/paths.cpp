#include "parser/text/paths.hpp"

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <set>

#include <unistd.h>

#include "parser/text/ascii.hpp"
#include "scheduler/model/error.hpp"

namespace djc {

namespace fs = std::filesystem;

bool is_scenario_path(const std::string& path) { return to_lower(path).ends_with(".scn"); }

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

std::vector<std::string> members_of(const std::string& path, std::vector<std::string>* others) {
  if (path == "-" || !is_folder(path)) return {path};
  std::vector<std::string> members;
  try {
    for (fs::recursive_directory_iterator item(path); item != fs::recursive_directory_iterator(); ++item) {
      if (item->path().filename().native().starts_with('.')) {
        item.disable_recursion_pending();
      } else if (std::error_code ignored; item->is_regular_file(ignored)) {
        if (!is_scenario_path(item->path())) members.push_back(item->path());
      } else if (others != nullptr && (item->is_symlink() || !item->is_directory())) {
        others->push_back(item->path());
      }
    }
  } catch (const fs::filesystem_error& error) {
    throw Error("cannot read all of " + path + ": " + error.code().message(), "check its permissions");
  }
  std::ranges::sort(members);
  if (others != nullptr) std::ranges::sort(*others);
  return members;
}

std::optional<std::string> member_in(const std::string& folder, std::string_view member) {
  std::set<std::string> found;
  std::error_code ignored;
  for (const fs::directory_entry& item : fs::directory_iterator(folder.empty() ? "." : folder, ignored)) {
    if (to_upper(item.path().stem().native()) == member && item.is_regular_file(ignored))
      found.insert(fs::path(folder) / item.path().filename());
  }
  return found.empty() ? std::nullopt : std::optional(*found.begin());
}

std::string beside(const std::string& base, const std::string& path) {
  return path == "-" ? path : (fs::path(base).parent_path() / path).native();
}

std::string why_unreadable(const std::string& path) {
  return path == "-" || access(path.c_str(), R_OK) == 0 ? "" : std::generic_category().message(errno);
}

std::string absolute_path(const std::string& path) { return fs::absolute(path).lexically_normal(); }

std::string shortest_path(const std::string& path) {
  std::error_code ignored;
  const std::string here = fs::current_path(ignored) / "";
  return path.starts_with(here) ? path.substr(here.size()) : path;
}

bool can_be_read_again(const std::string& path) {
  std::error_code ignored;
  return path != "-" && (is_folder(path) || fs::is_regular_file(path, ignored));
}

std::string normal_path(const std::string& path) { return shortest_path(fs::path(path).lexically_normal()); }

std::string real_path(const std::string& path) {
  std::error_code failure;
  const std::string real = shortest_path(fs::canonical(path, failure));
  return failure || real.starts_with('/') ? normal_path(path) : real;
}

}  // namespace djc
