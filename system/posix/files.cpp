#include <cstdlib>
#include <filesystem>
#include <memory>
#include <thread>

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system/file_system.hpp"
#include "system/path.hpp"
#include "system/posix/failure.hpp"
#include "system/readable_file.hpp"

namespace djc {
namespace {

FileStatus status_from(const struct stat& file) {
  const FileKind if_not_regular = S_ISDIR(file.st_mode) ? FileKind::folder : FileKind::other;
  return {S_ISREG(file.st_mode) ? FileKind::regular : if_not_regular,
          {file.st_dev, file.st_ino},
          file.st_size,
          static_cast<std::uint64_t>(file.st_mtim.tv_sec) * 1'000'000'000 +
              static_cast<std::uint64_t>(file.st_mtim.tv_nsec)};
}

FolderEntry entry_from(const dirent& entry, const std::string& folder) {
  if (entry.d_type == DT_REG) return {entry.d_name, FileKind::regular};
  const std::string path = path_in(folder, entry.d_name);
  std::error_code ignored;
  return {entry.d_name, kind_of_file(path), std::filesystem::is_symlink(path, ignored)};
}

}  // namespace

std::string with_slashes(std::string path) { return path; }

std::size_t root_length(std::string_view path) { return path.starts_with('/') ? 1 : 0; }

bool names_ignore_case() { return false; }

FileStatus status_of(const std::string& path) {
  struct stat file {};
  return stat(path.c_str(), &file) == 0 ? status_from(file) : FileStatus{};
}

bool is_name_taken(const std::string& path) {
  struct stat file {};
  return lstat(path.c_str(), &file) == 0;
}

std::error_code read_failure(const std::string& path) {
  return {access(path.c_str(), R_OK) == 0 ? 0 : errno, std::generic_category()};
}

std::vector<FolderEntry> entries_in(const std::string& folder) {
  const std::unique_ptr<DIR, int (*)(DIR*)> listing(opendir(folder.c_str()), closedir);
  require_success(listing != nullptr);
  std::vector<FolderEntry> entries;
  while (true) {
    errno = 0;
    const dirent* entry = readdir(listing.get());
    if (entry == nullptr) break;
    if (const std::string_view name = entry->d_name; name != "." && name != "..")
      entries.push_back(entry_from(*entry, folder));
  }
  require_success(errno == 0);
  return entries;
}

std::string absolute_path(const std::string& path) {
  return tidy_path(std::filesystem::absolute(path).native());
}

std::optional<std::string> resolved_path(const std::string& path) {
  std::error_code failure;
  std::string real = std::filesystem::canonical(path, failure);
  return failure ? std::nullopt : std::optional(std::move(real));
}

std::string working_folder() {
  std::error_code ignored;
  return std::filesystem::current_path(ignored);
}

std::string make_temporary_folder() {
  std::string pattern = std::filesystem::temp_directory_path() / "djc-XXXXXX";
  require_success(mkdtemp(pattern.data()) != nullptr);
  return absolute_path(pattern);
}

FolderLock::FolderLock(const std::string& folder)
    : descriptor_(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
  // Another program may lock the folder for long, and is not waited for.
  for (int tries = 0; tries < 100 && flock(descriptor_, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
       ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

FolderLock::~FolderLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

// Once it has the lock alone, no other command begins until this one has gone.
void FolderLock::remove_if_empty(const std::string& file) const noexcept {
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0) return;
  if (const FileStatus status = status_of(file); status.kind == FileKind::regular && status.size == 0)
    unlink(file.c_str());
}

ReadableFile::ReadableFile(const std::string& path, Opening opening)
    : handle_(path == "-" ? dup(STDIN_FILENO)
                          : open(path.c_str(),
                                 O_RDONLY | O_CLOEXEC | (opening == Opening::at_once ? O_NONBLOCK : 0))) {
  require_success(handle_ >= 0);
  if (struct stat file{}; fstat(static_cast<int>(handle_), &file) == 0) status_ = status_from(file);
}

ReadableFile::~ReadableFile() { close(static_cast<int>(handle_)); }

std::size_t ReadableFile::read(std::span<char> block) const {
  const ssize_t length = ::read(static_cast<int>(handle_), block.data(), block.size());
  require_success(length >= 0);
  return static_cast<std::size_t>(length);
}

bool ReadableFile::has_input(std::chrono::milliseconds within) const {
  pollfd wanted{static_cast<int>(handle_), POLLIN, 0};
  return poll(&wanted, 1, static_cast<int>(within.count())) > 0;
}

std::string ReadableFile::read_again(std::size_t count) const {
  const auto descriptor = static_cast<int>(handle_);
  std::string bytes(count, '\0');
  const ssize_t length =
      pread(descriptor, bytes.data(), count, lseek(descriptor, 0, SEEK_CUR) - static_cast<off_t>(count));
  bytes.resize(length < 0 ? 0 : static_cast<std::size_t>(length));
  return bytes;
}

}  // namespace djc
