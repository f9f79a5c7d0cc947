#include "system/path.hpp"

#include <algorithm>

namespace djc {
namespace {

std::size_t name_start(std::string_view path) { return std::max(path.rfind('/') + 1, root_length(path)); }

std::size_t extension_start(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return dot == 0 || name == ".." ? name.size() : std::min(dot, name.size());
}

}  // namespace

std::string path_in(std::string_view folder, std::string_view name) {
  if (folder.empty() || has_root(name)) return with_slashes(std::string(name));
  std::string path = with_slashes(std::string(folder));
  const bool is_drive = path.ends_with(':') && root_length(path) == path.size();
  if (!path.ends_with('/') && !is_drive) path += '/';
  return with_slashes(std::move(path += name));
}

std::string parent_of(std::string_view path) {
  std::string parent = with_slashes(std::string(path));
  parent.resize(name_start(parent));
  while (parent.ends_with('/') && parent.size() > root_length(parent)) parent.pop_back();
  return parent;
}

std::string file_name_of(std::string_view path) {
  const std::string plain = with_slashes(std::string(path));
  return plain.substr(name_start(plain));
}

std::string stem_of(std::string_view path) {
  const std::string name = file_name_of(path);
  return name.substr(0, extension_start(name));
}

std::string extension_of(std::string_view path) {
  const std::string name = file_name_of(path);
  return name.substr(extension_start(name));
}

std::vector<std::string> parts_of(std::string_view path) {
  const std::string plain = with_slashes(std::string(path));
  std::vector<std::string> parts;
  std::size_t start = root_length(plain);
  if (start > 0) parts.push_back(plain.substr(0, start));
  while (start < plain.size()) {
    const std::size_t end = std::min(plain.find('/', start), plain.size());
    if (end > start) parts.push_back(plain.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

std::string tidy_path(std::string_view path) {
  std::vector<std::string> kept;
  for (std::string& part : parts_of(path)) {
    if (part == ".") continue;
    if (part != ".." || kept.empty() || kept.back() == "..") {
      kept.push_back(std::move(part));
    } else if (kept.size() > 1 || !has_root(path)) {
      kept.pop_back();
    }
  }
  std::string tidy;
  for (const std::string& part : kept) tidy = path_in(tidy, part);
  return tidy.empty() && !path.empty() ? "." : tidy;
}

std::string way_between(std::string_view folder, std::string_view path) {
  const std::vector<std::string> from = parts_of(folder);
  const std::vector<std::string> to = parts_of(path);
  auto [up, down] = std::ranges::mismatch(from, to);
  if (up == from.begin()) return std::string(path);
  std::string way;
  for (; up != from.end(); ++up) way = path_in(way, "..");
  for (; down != to.end(); ++down) way = path_in(way, *down);
  return way.empty() ? "." : way;
}

}  // namespace djc
