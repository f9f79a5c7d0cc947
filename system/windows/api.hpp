#pragma once

#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include <windows.h>

namespace djc {

std::wstring to_utf16(std::string_view utf8);
std::string from_utf16(std::wstring_view text);
/// As the system's calls want it, even if it is longer than 260 characters.
std::wstring system_path(const std::string& path);

/// What GetLastError says; in the C library's words if it has any, so that messages are alike on all systems.
std::error_code last_failure();
inline void require_success(bool succeeded) {
  if (!succeeded) throw std::system_error(last_failure());
}

/// The text of a call that fills a buffer, and says how long one it needs. Empty if it fails.
template <typename Call>
std::wstring text_from(Call call) {
  std::wstring text(call(nullptr, 0), L'\0');
  const DWORD length = call(text.data(), static_cast<DWORD>(text.size()));
  text.resize(length < text.size() ? length : 0);
  return text;
}

/// An open file or folder, which other programs may still read, write, rename and remove.
class Handle {
 public:
  explicit Handle(HANDLE handle) : handle_(handle) {}
  Handle(const std::string& path, DWORD access, DWORD creation = OPEN_EXISTING, DWORD flags = 0);
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  ~Handle();

  [[nodiscard]] bool is_open() const { return handle_ != INVALID_HANDLE_VALUE; }
  [[nodiscard]] HANDLE get() const { return handle_; }
  HANDLE release() { return std::exchange(handle_, INVALID_HANDLE_VALUE); }

 private:
  HANDLE handle_;
};

bool write_all(HANDLE file, std::string_view bytes);

}  // namespace djc
