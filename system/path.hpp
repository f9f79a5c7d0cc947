#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace djc {

// A path is UTF-8 text with `/` between its parts, on every system. These functions only look at that text.
// std::filesystem::path will not do: with MinGW, it takes `//server/share` for a folder of the current drive.

/// On Windows, with `/` for each backslash.
std::string with_slashes(std::string path);
/// The length of its `/`, `C:/`, `C:` or `//server/share/`; 0 if it has none.
std::size_t root_length(std::string_view path);
inline bool has_root(std::string_view path) { return root_length(path) > 0; }

/// Whether the system takes `a.jcl` and `A.JCL` for one name.
bool names_ignore_case();

/// `name` alone if it has a root, or if the folder is empty.
std::string path_in(std::string_view folder, std::string_view name);
std::string parent_of(std::string_view path);
std::string file_name_of(std::string_view path);
/// The file's name without its extension.
std::string stem_of(std::string_view path);
/// With its dot.
std::string extension_of(std::string_view path);
/// Its root, if it has one, and then each name.
std::vector<std::string> parts_of(std::string_view path);
/// With no `.`, doubled or final slash, or `..` after a name.
std::string tidy_path(std::string_view path);
/// From a folder to a path, both tidy and with a root. The path itself if their roots differ.
std::string way_between(std::string_view folder, std::string_view path);

}  // namespace djc
