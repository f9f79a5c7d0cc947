#include <algorithm>
#include <bit>
#include <memory>

#include "system/file_system.hpp"
#include "system/path.hpp"
#include "system/readable_file.hpp"
#include "system/windows/api.hpp"
#include "system/windows_syntax.hpp"

namespace djc {
namespace {

/// The flag without which a folder cannot be opened.
constexpr DWORD or_folder = FILE_FLAG_BACKUP_SEMANTICS;

std::uint64_t joined(DWORD high, DWORD low) { return std::uint64_t{high} << 32U | low; }

FileKind kind_from(DWORD attributes) {
  return (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? FileKind::folder : FileKind::regular;
}

FileStatus status_from(HANDLE handle) {
  BY_HANDLE_FILE_INFORMATION file{};
  if (GetFileType(handle) != FILE_TYPE_DISK || GetFileInformationByHandle(handle, &file) == 0)
    return {FileKind::other, {}};
  return {kind_from(file.dwFileAttributes),
          {file.dwVolumeSerialNumber, joined(file.nFileIndexHigh, file.nFileIndexLow)},
          static_cast<std::int64_t>(joined(file.nFileSizeHigh, file.nFileSizeLow)),
          joined(file.ftLastWriteTime.dwHighDateTime, file.ftLastWriteTime.dwLowDateTime)};
}

FolderEntry entry_from(const WIN32_FIND_DATAW& entry, const std::string& folder) {
  std::string name = from_utf16(entry.cFileName);
  // The files of a cloud folder are reparse points too, but they stand for no other name.
  const bool is_link = (entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
                       IsReparseTagNameSurrogate(entry.dwReserved0) != 0;
  const FileKind kind = is_link ? kind_of_file(path_in(folder, name)) : kind_from(entry.dwFileAttributes);
  return {std::move(name), kind, is_link};
}

std::string path_from(std::wstring_view whole) {
  std::string path = with_slashes(from_utf16(whole));
  if (path.starts_with("//?/UNC/")) path.erase(1, 6);
  if (path.starts_with("//?/")) path.erase(0, 4);
  // One root has one spelling.
  if (path.size() > 1 && path[1] == ':' && path[0] >= 'a') path[0] = static_cast<char>(path[0] - 'a' + 'A');
  if (!path.empty() && root_length(path) == path.size()) path = path_in(path, "");
  return tidy_path(path);
}

HANDLE open_to_read(const std::string& path) {
  if (path != "-") {
    Handle file(path, GENERIC_READ, OPEN_EXISTING, or_folder);
    require_success(file.is_open());
    return file.release();
  }
  HANDLE copy = nullptr;
  require_success(DuplicateHandle(GetCurrentProcess(), GetStdHandle(STD_INPUT_HANDLE), GetCurrentProcess(),
                                  &copy, 0, FALSE, DUPLICATE_SAME_ACCESS) != 0);
  return copy;
}

}  // namespace

std::string with_slashes(std::string path) {
  std::ranges::replace(path, '\\', '/');
  return path;
}

std::size_t root_length(std::string_view path) { return windows_root_length(path); }

bool names_ignore_case() { return true; }

FileStatus status_of(const std::string& path) {
  const Handle file(path, 0, OPEN_EXISTING, or_folder);
  return file.is_open() ? status_from(file.get()) : FileStatus{};
}

bool is_name_taken(const std::string& path) {
  return GetFileAttributesW(system_path(path).c_str()) != INVALID_FILE_ATTRIBUTES;
}

std::error_code read_failure(const std::string& path) {
  // To open a pipe would use up its one connection.
  if (with_slashes(path).starts_with("//./pipe/")) return {};
  const Handle file(path, GENERIC_READ, OPEN_EXISTING, or_folder);
  return file.is_open() ? std::error_code() : last_failure();
}

std::vector<FolderEntry> entries_in(const std::string& folder) {
  WIN32_FIND_DATAW entry{};
  HANDLE search = FindFirstFileExW(system_path(path_in(folder, "*")).c_str(), FindExInfoBasic, &entry,
                                   FindExSearchNameMatch, nullptr, FIND_FIRST_EX_LARGE_FETCH);
  // Only the root of a drive can have no entry at all.
  if (search == INVALID_HANDLE_VALUE && GetLastError() == ERROR_FILE_NOT_FOUND) return {};
  require_success(search != INVALID_HANDLE_VALUE);
  const std::unique_ptr<void, decltype(&FindClose)> closer(search, FindClose);
  std::vector<FolderEntry> entries;
  do {
    if (const std::wstring_view name = entry.cFileName; name != L"." && name != L"..")
      entries.push_back(entry_from(entry, folder));
  } while (FindNextFileW(search, &entry) != 0);
  require_success(GetLastError() == ERROR_NO_MORE_FILES);
  return entries;
}

std::string absolute_path(const std::string& path) { return path_from(system_path(path)); }

std::optional<std::string> resolved_path(const std::string& path) {
  const Handle file(path, 0, OPEN_EXISTING, or_folder);
  if (!file.is_open()) return std::nullopt;
  const std::wstring real = text_from(
      [&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(file.get(), text, size, 0); });
  // Some file systems cannot say.
  return real.empty() ? absolute_path(path) : path_from(real);
}

std::string working_folder() { return absolute_path("."); }

std::string make_temporary_folder() {
  const std::string parent =
      path_from(text_from([](wchar_t* text, DWORD size) { return GetTempPathW(size, text); }));
  for (std::uint64_t number = GetCurrentProcessId();; ++number) {
    std::string folder = path_in(parent, "djc-" + std::to_string(number));
    if (CreateDirectoryW(system_path(folder).c_str(), nullptr) != 0) return folder;
    require_success(GetLastError() == ERROR_ALREADY_EXISTS);
  }
}

// Windows needs no lock: it does not remove a file that SQLite has open.
FolderLock::FolderLock(const std::string& /*folder*/) {}

FolderLock::~FolderLock() = default;

void FolderLock::remove_if_empty(const std::string& file) const noexcept {
  const Handle only_user(
      CreateFileW(system_path(file).c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr));
  FILE_DISPOSITION_INFO removal{TRUE};
  if (only_user.is_open() && status_from(only_user.get()).size == 0)
    SetFileInformationByHandle(only_user.get(), FileDispositionInfo, &removal, sizeof removal);
}

ReadableFile::ReadableFile(const std::string& path, Opening /*opening*/)
    : handle_(std::bit_cast<std::intptr_t>(open_to_read(path))),
      status_(status_from(std::bit_cast<HANDLE>(handle_))) {}

ReadableFile::~ReadableFile() { CloseHandle(std::bit_cast<HANDLE>(handle_)); }

std::size_t ReadableFile::read(std::span<char> block) const {
  if (status_.kind == FileKind::folder)
    throw std::system_error(std::make_error_code(std::errc::is_a_directory));
  DWORD length = 0;
  SetLastError(ERROR_SUCCESS);
  const bool succeeded = ReadFile(std::bit_cast<HANDLE>(handle_), block.data(),
                                  static_cast<DWORD>(block.size()), &length, nullptr) != 0;
  // After Ctrl-C, a console reports success with no bytes, as if the input had ended.
  const DWORD code = GetLastError();
  require_success(succeeded ? code != ERROR_OPERATION_ABORTED
                            : code == ERROR_BROKEN_PIPE || code == ERROR_HANDLE_EOF);
  return length;
}

bool ReadableFile::has_input(std::chrono::milliseconds within) const {
  // A pipe cannot be waited for, only asked. If that fails, a read will say why.
  constexpr std::chrono::milliseconds step(10);
  for (DWORD bytes = 0;
       PeekNamedPipe(std::bit_cast<HANDLE>(handle_), nullptr, 0, nullptr, &bytes, nullptr) != 0 && bytes == 0;
       within -= step) {
    if (within < step) return false;
    Sleep(step.count());
  }
  return true;
}

std::string ReadableFile::read_again(std::size_t count) const {
  const auto move_by = [&](std::int64_t bytes) {
    require_success(SetFilePointerEx(std::bit_cast<HANDLE>(handle_), std::bit_cast<LARGE_INTEGER>(bytes),
                                     nullptr, FILE_CURRENT) != 0);
  };
  std::string bytes(count, '\0');
  move_by(-std::ssize(bytes));
  bytes.resize(read(bytes));
  move_by(static_cast<std::int64_t>(count - bytes.size()));
  return bytes;
}

}  // namespace djc
