#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "scheduler/model/omission.hpp"
#include "system/file_system.hpp"
#include "system/path.hpp"

namespace djc {

inline constexpr std::string_view project_file_name = "djc.toml";
inline constexpr std::string_view store_file_name = "djc.db";

bool is_scenario_path(const std::string& path);
/// A TRANSMIT file counts as one.
bool is_folder(const std::string& path);
/// The project file of a folder, which may not exist; any other path as it is.
std::string project_file_at(const std::string& path);
/// False for standard input or a pipe.
bool can_be_read_again(const std::string& path);

/// An alias in a TRANSMIT file would be the same job a second time, but it can name a procedure.
enum class Aliases : std::uint8_t { left_out, listed };

/// The files that a PATH stands for: itself, or every member below a folder, by name. Hidden files,
/// scenarios, djc.toml and djc.db are not members. Throws Error if the path cannot be read.
/// What is neither a file nor a real folder, such as a link to a folder, is added to `others`.
std::vector<std::string> members_of(const std::string& path, std::vector<std::string>* others = nullptr,
                                    Aliases aliases = Aliases::left_out);

/// Whether the pattern, in which `*` also matches `/`, matches the end of the path or of a folder in it.
bool matches_glob(const std::string& pattern, const std::string& path);
inline bool matches_any(std::span<const std::string> patterns, const std::string& path) {
  return std::ranges::any_of(patterns,
                             [&](const std::string& pattern) { return matches_glob(pattern, path); });
}
/// What a path with `*`, `?` or `[` stands for, by name, as in a shell: members and folders, or if it matches
/// none of those, scenarios. Any other path, and one that matches nothing, stands for itself.
std::vector<std::string> paths_matching(const std::string& path);
/// The paths, with each pattern for scenarios replaced by those. Windows has no shell that does it.
std::vector<std::string> with_scenarios_listed(const std::vector<std::string>& paths);

/// The file in the folder that holds this member, in either case and with any extension.
std::optional<std::string> member_in(const std::string& folder, std::string_view member);

/// A path as the file `base` means it.
std::string beside(const std::string& base, const std::string& path);

/// Why the path cannot be read; empty if it can.
std::string why_unreadable(const std::string& path);

/// The way from a folder to the path, with `..` if need be.
std::string relative_path(const std::string& path, const std::string& folder);
/// From the working folder, if the file is below it.
std::string shortest_path(const std::string& path);

/// As other tools want it: with no `.` or doubled slash in it, and from the working folder if it is below
/// that.
std::string normal_path(const std::string& path);

/// The same, with links followed if they lead to a file below the working folder.
std::string real_path(const std::string& path);

/// For something in a folder that is no file, such as a link to a folder.
Omission unopened_entry(const std::string& path);

}  // namespace djc
