#include "system/file_system.hpp"

#include <filesystem>

#include "system/path.hpp"

namespace djc {
namespace {

std::filesystem::path native_path(const std::string& path) { return std::u8string(path.begin(), path.end()); }

}  // namespace

bool is_same_file(const std::string& one, const std::string& other) {
  const FileStatus first = status_of(one);
  return first.kind != FileKind::missing && first.id == status_of(other).id;
}

void change_working_folder(const std::string& path) { std::filesystem::current_path(native_path(path)); }

void make_folders(const std::string& path) {
  std::string folder;
  for (const std::string& part : parts_of(path)) {
    folder = path_in(folder, part);
    const FileKind kind = kind_of_file(folder);
    if (kind == FileKind::missing) {
      std::filesystem::create_directory(native_path(folder));
    } else if (kind != FileKind::folder) {
      throw std::system_error(std::make_error_code(std::errc::not_a_directory));
    }
  }
}

void remove_file(const std::string& path) noexcept {
  std::error_code ignored;
  std::filesystem::remove(native_path(path), ignored);
}

void remove_folder(const std::string& path) noexcept {
  std::error_code ignored;
  std::filesystem::remove_all(native_path(path), ignored);
}

}  // namespace djc
