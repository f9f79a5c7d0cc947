#include "parser/text/paths.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "parser/text/ascii.hpp"
#include "parser/text/not_text.hpp"
#include "parser/text/transmit_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/wildcards.hpp"

namespace djc {

namespace {

bool is_member_name(const std::string& name) {
  return !is_scenario_path(name) && name != project_file_name && name != store_file_name &&
         name != std::string(store_file_name) + "-journal";
}

void add_transmitted(const std::string& file, Aliases aliases, std::vector<std::string>& members) {
  for (const auto& [name, member] : transmitted_members(file)) {
    if (!member.is_alias || aliases == Aliases::listed) members.push_back(path_in(file, name));
  }
}

/// To open every file of a folder twice would be slow, so here the name of a TRANSMIT file must show what it
/// is.
void add_file(const std::string& file, Aliases aliases, std::vector<std::string>& members) try {
  const bool is_library = is_among(to_lower(extension_of(file)), ".xmi .xmit") && is_transmit_file(file);
  is_library ? add_transmitted(file, aliases, members) : members.push_back(file);
} catch (const NotText&) {
  // It is skipped with a note, like any other binary file.
  members.push_back(file);
}

/// Throws std::system_error.
void add_folder(const std::string& top, Aliases aliases, std::vector<std::string>& members,
                std::vector<std::string>& others) {
  for (std::vector folders{top}; !folders.empty();) {
    const std::string folder = std::move(folders.back());
    folders.pop_back();
    for (const FolderEntry& entry : entries_in(folder)) {
      if (entry.name.starts_with('.')) continue;
      std::string path = path_in(folder, entry.name);
      if (entry.kind != FileKind::regular) {
        (entry.kind == FileKind::folder && !entry.is_link ? folders : others).push_back(std::move(path));
      } else if (is_member_name(entry.name)) {
        add_file(path, aliases, members);
      }
    }
  }
}

/// The names of what is directly in a folder, in order; none if it cannot be read.
std::vector<std::string> names_in(const std::string& folder) try {
  std::vector<std::string> names;
  if (is_transmit_file(folder)) {
    for (const auto& [name, member] : transmitted_members(folder)) names.push_back(name);
  } else {
    for (FolderEntry& entry : entries_in(folder.empty() ? "." : folder))
      names.push_back(std::move(entry.name));
  }
  std::ranges::sort(names);
  return names;
} catch (const std::system_error&) {
  return {};
}

bool matches_file_name(const std::string& pattern, const std::string& name) {
  if (name.starts_with('.') && !pattern.starts_with('.')) return false;
  return names_ignore_case() ? matches_wildcards(to_upper(pattern), to_upper(name))
                             : matches_wildcards(pattern, name);
}

}  // namespace

bool is_scenario_path(const std::string& path) { return to_lower(path).ends_with(".scn"); }

bool is_folder(const std::string& path) {
  return kind_of_file(path) == FileKind::folder || is_transmit_file(path);
}

std::string project_file_at(const std::string& path) {
  return is_folder(path) ? path_in(path, project_file_name) : path;
}

std::vector<std::string> members_of(const std::string& path, std::vector<std::string>* others,
                                    Aliases aliases) {
  if (path == "-" || !is_folder(path)) return {path};
  std::vector<std::string> members;
  if (is_transmit_file(path)) {
    add_transmitted(path, aliases, members);
    return members;
  }
  std::vector<std::string> unwanted;
  try {
    add_folder(path, aliases, members, others != nullptr ? *others : unwanted);
  } catch (const std::system_error& error) {
    throw Error("cannot read all of " + path + ": " + error.code().message(), "check its permissions");
  }
  std::ranges::sort(members);
  if (others != nullptr) std::ranges::sort(*others);
  return members;
}

bool matches_glob(const std::string& pattern, const std::string& path) {
  std::string plain = with_slashes(pattern);
  plain.resize(plain.find_last_not_of('/') + 1);
  std::string whole = with_slashes(has_root(path) || path.starts_with("./") ? path : "./" + path);
  if (names_ignore_case()) {
    plain = to_upper(plain);
    whole = to_upper(whole);
  }
  const std::string as_folder = plain + "/*";
  for (std::size_t start = 0; start != std::string::npos; start = whole.find('/', start + 1)) {
    const std::string_view end = from(whole, start == 0 ? 0 : start + 1);
    if (matches_wildcards(plain, end) || matches_wildcards(as_folder, end)) return true;
  }
  return false;
}

std::vector<std::string> paths_matching(const std::string& path) {
  const std::string typed = with_slashes(path);
  if (typed.find_first_of("*?[") == std::string::npos || why_unreadable(typed).empty()) return {typed};
  std::vector<std::string> found{""};
  for (const std::string& part : parts_of(typed)) {
    for (const std::string& folder : std::exchange(found, {})) {
      if (const std::string plain = path_in(folder, part); why_unreadable(plain).empty()) {
        found.push_back(plain);
        continue;
      }
      for (const std::string& name : names_in(folder)) {
        if (matches_file_name(part, name) && (is_member_name(name) || is_scenario_path(name)))
          found.push_back(path_in(folder, name));
      }
    }
  }
  if (typed.ends_with('/')) std::erase_if(found, [](const std::string& one) { return !is_folder(one); });
  if (!std::ranges::all_of(found, is_scenario_path)) std::erase_if(found, is_scenario_path);
  return found.empty() ? std::vector{typed} : found;
}

std::vector<std::string> with_scenarios_listed(const std::vector<std::string>& paths) {
  std::vector<std::string> listed;
  for (const std::string& path : paths) {
    std::vector<std::string> found = paths_matching(path);
    if (!is_scenario_path(found.front())) found = {path};
    listed.insert(listed.end(), found.begin(), found.end());
  }
  return listed;
}

std::optional<std::string> member_in(const std::string& folder, std::string_view member) {
  for (const std::string& name : names_in(folder)) {
    const std::string path = path_in(folder, name);
    if (to_upper(stem_of(name)) == member && !is_folder(path) && can_be_read_again(path)) return path;
  }
  return std::nullopt;
}

std::string beside(const std::string& base, const std::string& path) {
  return path == "-" ? path : path_in(parent_of(base), path);
}

std::string why_unreadable(const std::string& path) {
  const std::error_code failure = path == "-" ? std::error_code() : read_failure(path);
  if (!failure) return "";
  if (!is_transmit_file(parent_of(path))) return failure.message();
  return transmitted_member(path) != nullptr ? "" : "the TRANSMIT file has no such member";
}

std::string relative_path(const std::string& path, const std::string& folder) {
  return way_between(absolute_path(folder.empty() ? "." : folder), absolute_path(path));
}

std::string shortest_path(const std::string& path) {
  const std::string here = path_in(working_folder(), "");
  return path.starts_with(here) ? path.substr(here.size()) : path;
}

bool can_be_read_again(const std::string& path) {
  return path != "-" &&
         (kind_of_file(path) == FileKind::regular || is_folder(path) || transmitted_member(path) != nullptr);
}

std::string normal_path(const std::string& path) { return shortest_path(tidy_path(path)); }

std::string real_path(const std::string& path) {
  const std::string real = shortest_path(resolved_path(path).value_or("/"));
  return has_root(real) || real.empty() ? normal_path(path) : real;
}

Omission unopened_entry(const std::string& path) {
  const bool to_folder = is_folder(path);
  return {OmissionKind::file,
          path,
          0,
          "",
          path + (to_folder ? " is a link to a folder, and djc does not follow it; give it as a separate path"
                            : " is not a regular file, or is a broken link"),
          true};
}

}  // namespace djc
