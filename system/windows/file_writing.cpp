#include "system/file_writing.hpp"

#include "system/file_system.hpp"
#include "system/windows/api.hpp"

namespace djc {
namespace {

/// A virus scanner opens each file for a moment after it has changed.
template <typename Attempt>
bool with_patience(Attempt attempt) {
  for (int tries = 0; tries < 10; ++tries) {
    if (attempt()) return true;
    if (GetLastError() != ERROR_SHARING_VIOLATION) return false;
    Sleep(30);
  }
  return attempt();
}

void write_file(const Handle& file, std::string_view bytes) {
  require_success(file.is_open() && write_all(file.get(), bytes));
}

}  // namespace

std::optional<std::string> replaceable_file(const std::string& path) {
  // Such as NUL, CON or a pipe.
  if (system_path(path).starts_with(LR"(\\.\)")) return std::nullopt;
  if (kind_of_file(path) == FileKind::folder)
    throw std::system_error(std::make_error_code(std::errc::is_a_directory));
  return resolved_path(path).value_or(path);
}

void append_to_stream(const std::string& path, std::string_view bytes) {
  // Windows 10 takes AUX.jcl for a device too. A job may have that name, and its member must not be lost.
  if (path.find('.', path.find_last_of("/\\") + 1) != std::string::npos && !path.starts_with(R"(\\.\)")) {
    SetLastError(ERROR_BAD_DEVICE);
    require_success(false);
  }
  write_file(Handle(path, GENERIC_WRITE), bytes);
}

bool write_draft(const std::string& draft, const std::string& target, std::string_view bytes) {
  const bool replaces = is_name_taken(target);
  if (replaces) require_success(with_patience([&] { return Handle(target, GENERIC_WRITE).is_open(); }));
  const Handle file(draft, GENERIC_WRITE, CREATE_NEW);
  write_file(file, bytes);
  require_success(!replaces || FlushFileBuffers(file.get()) != 0);
  return true;
}

bool move_into_place(const std::string& draft, const std::string& target) {
  const std::wstring from = system_path(draft);
  const std::wstring to = system_path(target);
  if (is_name_taken(target)) {
    // A viewer lets others write the file that it shows, but not replace it.
    if (!Handle(target, DELETE).is_open()) return false;
    // This keeps the target's rights and attributes. One way in which it fails leaves no target.
    if (ReplaceFileW(to.c_str(), from.c_str(), nullptr, 0, nullptr, nullptr) != 0) return true;
    if (is_name_taken(target)) return false;
  }
  return with_patience([&] { return MoveFileExW(from.c_str(), to.c_str(), 0) != 0; });
}

void overwrite(const std::string& target, std::string_view bytes) {
  const Handle file(target, GENERIC_WRITE, OPEN_ALWAYS);
  write_file(file, bytes);
  require_success(SetEndOfFile(file.get()) != 0 && FlushFileBuffers(file.get()) != 0);
}

}  // namespace djc
