#include "system/windows/api.hpp"

#include <algorithm>

namespace djc {
namespace {

/// Failures that the C library has no words for.
class WindowsCategory final : public std::error_category {
 public:
  [[nodiscard]] const char* name() const noexcept override { return "windows"; }
  [[nodiscard]] std::string message(int code) const override {
    if (code == ERROR_SHARING_VIOLATION || code == ERROR_LOCK_VIOLATION || code == ERROR_USER_MAPPED_FILE)
      return "another program has it open";
    std::wstring text(512, L'\0');
    text.resize(FormatMessageW(
        FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK, nullptr,
        static_cast<DWORD>(code), 0, text.data(), static_cast<DWORD>(text.size()), nullptr));
    text.resize(text.find_last_not_of(L". ") + 1);
    return text.empty() ? "Windows error " + std::to_string(code) : from_utf16(text);
  }
};

}  // namespace

std::wstring to_utf16(std::string_view utf8) {
  std::wstring text(utf8.size(), L'\0');
  const auto size = static_cast<int>(utf8.size());
  text.resize(
      static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, text.data(), size)));
  return text;
}

std::string from_utf16(std::wstring_view text) {
  std::string utf8(text.size() * 3, '\0');
  utf8.resize(static_cast<std::size_t>(WideCharToMultiByte(CP_UTF8, 0, text.data(),
                                                           static_cast<int>(text.size()), utf8.data(),
                                                           static_cast<int>(utf8.size()), nullptr, nullptr)));
  return utf8;
}

std::wstring system_path(const std::string& path) {
  const std::wstring typed = to_utf16(path);
  std::wstring whole = text_from(
      [&](wchar_t* text, DWORD size) { return GetFullPathNameW(typed.c_str(), size, text, nullptr); });
  constexpr std::size_t longest_plain = MAX_PATH - 13;
  if (whole.size() <= longest_plain || whole.starts_with(LR"(\\?\)")) return whole;
  return whole.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + whole.substr(1) : LR"(\\?\)" + whole;
}

std::error_code last_failure() {
  static const WindowsCategory windows;
  switch (const DWORD code = GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME: return std::make_error_code(std::errc::no_such_file_or_directory);
    case ERROR_ACCESS_DENIED: return std::make_error_code(std::errc::permission_denied);
    case ERROR_DISK_FULL: return std::make_error_code(std::errc::no_space_on_device);
    case ERROR_OPERATION_ABORTED: return std::make_error_code(std::errc::interrupted);
    default: return {static_cast<int>(code), windows};
  }
}

Handle::Handle(const std::string& path, DWORD access, DWORD creation, DWORD flags)
    : handle_(CreateFileW(system_path(path).c_str(), access,
                          FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, creation, flags,
                          nullptr)) {}

Handle::~Handle() {
  if (is_open()) CloseHandle(handle_);
}

bool write_all(HANDLE file, std::string_view bytes) {
  constexpr std::size_t most_at_once = std::size_t{1} << 24U;
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    if (WriteFile(file, bytes.data(), static_cast<DWORD>(std::min(bytes.size(), most_at_once)), &written,
                  nullptr) == 0)
      return false;
  }
  return true;
}

}  // namespace djc
