#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

namespace djc {

// What can fail here throws std::system_error, unless it says otherwise.

enum class FileKind : std::uint8_t { missing, regular, folder, other };

/// The same for every name of one file.
struct FileId {
  std::uint64_t volume = 0;
  std::uint64_t number = 0;

  friend auto operator<=>(FileId, FileId) = default;
};

struct FileStatus {
  FileKind kind = FileKind::missing;
  FileId id;
  std::int64_t size = 0;
  std::uint64_t changed = 0;  ///< When it was last written, in the system's own unit.
};

struct FolderEntry {
  std::string name;
  FileKind kind = FileKind::missing;  ///< For a link, that of what it leads to.
  bool is_link = false;
};

/// Links are followed. What cannot be reached is missing.
FileStatus status_of(const std::string& path);
inline FileKind kind_of_file(const std::string& path) { return status_of(path).kind; }
bool is_same_file(const std::string& one, const std::string& other);
/// Even by a broken link.
bool is_name_taken(const std::string& path);
/// No error if it can be read.
std::error_code read_failure(const std::string& path);
/// In no order, and without `.` and `..`.
std::vector<FolderEntry> entries_in(const std::string& folder);

/// Tidy, and with a whole root.
std::string absolute_path(const std::string& path);
/// The same with every link followed; none if there is no such file.
std::optional<std::string> resolved_path(const std::string& path);
/// Empty if it has been removed.
std::string working_folder();
void change_working_folder(const std::string& path);

/// With its parents, unless it is there.
void make_folders(const std::string& path);
/// A new one, for this user alone.
std::string make_temporary_folder();
/// What cannot be removed stays.
void remove_file(const std::string& path) noexcept;
/// The same, with all that it holds.
void remove_folder(const std::string& path) noexcept;

/// Shared by all the commands that may be making a file in one folder. The file itself will not do, since
/// closing it would drop SQLite's locks.
class FolderLock {
 public:
  explicit FolderLock(const std::string& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

  /// Removes the file if it is empty, unless another command may have opened it.
  void remove_if_empty(const std::string& file) const noexcept;

 private:
  int descriptor_ = -1;
};

}  // namespace djc
