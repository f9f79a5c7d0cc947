#include <algorithm>
#include <array>
#include <condition_variable>
#include <mutex>

#include "system/ctrl_c.hpp"
#include "system/streams.hpp"
#include "system/windows/api.hpp"

namespace djc {
namespace {

HANDLE handle_of(Stream stream) {
  constexpr std::array names{STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
  return GetStdHandle(names.at(static_cast<std::size_t>(stream)));
}

struct Watcher {
  std::atomic<bool>* flag = nullptr;
  CtrlCWatch::Presses presses = CtrlCWatch::Presses::all;
};

/// Windows tells of Ctrl-C on a thread of its own.
struct {
  std::mutex mutex;
  std::condition_variable told;
  Watcher watcher;
} ctrl_c;

BOOL WINAPI on_console_event(DWORD event) {
  const std::scoped_lock lock(ctrl_c.mutex);
  if (event != CTRL_C_EVENT || ctrl_c.watcher.flag == nullptr) ExitProcess(STATUS_CONTROL_C_EXIT);
  *ctrl_c.watcher.flag = true;
  if (ctrl_c.watcher.presses == CtrlCWatch::Presses::first) ctrl_c.watcher = {};
  ctrl_c.told.notify_all();
  // A console ends its own read, and would lose the next line if that were cancelled.
  if (!is_a_terminal(Stream::input)) CancelIoEx(handle_of(Stream::input), nullptr);
  return TRUE;
}

void listen_for_ctrl_c() {
  [[maybe_unused]] static const BOOL listens = SetConsoleCtrlHandler(on_console_event, TRUE);
}

/// A console takes UTF-16, whatever its code page is.
bool write_to_console(HANDLE console, std::string_view utf8) {
  const std::wstring text = to_utf16(utf8);
  constexpr std::size_t most_at_once = 8192;
  DWORD written = 0;
  for (std::wstring_view rest = text; !rest.empty(); rest.remove_prefix(written)) {
    std::size_t count = std::min(rest.size(), most_at_once);
    if (count < rest.size() && IS_HIGH_SURROGATE(rest[count - 1])) --count;
    if (WriteConsoleW(console, rest.data(), static_cast<DWORD>(count), &written, nullptr) == 0) return false;
  }
  return true;
}

}  // namespace

bool is_a_terminal(Stream stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0;
}

bool can_show_colour(Stream stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0 &&
         SetConsoleMode(handle_of(stream),
                        mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::error_code write_to(Stream stream, std::string_view utf8) {
  if (is_a_terminal(stream) ? write_to_console(handle_of(stream), utf8) : write_all(handle_of(stream), utf8))
    return {};
  const DWORD code = GetLastError();
  // The code that a shell on Linux reports for the same.
  constexpr UINT reader_has_gone = 141;
  if (code == ERROR_NO_DATA || code == ERROR_BROKEN_PIPE || code == ERROR_PIPE_NOT_CONNECTED)
    ExitProcess(reader_has_gone);
  return last_failure();
}

std::optional<std::string> read_typed_line() {
  std::wstring line;
  while (!line.ends_with(L'\n')) {
    std::array<wchar_t, 512> block{};
    DWORD length = 0;
    if (ReadConsoleW(handle_of(Stream::input), block.data(), block.size(), &length, nullptr) == 0 ||
        length == 0) {
      // Ctrl-C ends the read before its thread has set the flag.
      std::unique_lock lock(ctrl_c.mutex);
      ctrl_c.told.wait_for(lock, std::chrono::seconds(1),
                           [] { return ctrl_c.watcher.flag == nullptr || *ctrl_c.watcher.flag; });
      return std::nullopt;
    }
    line.append(block.data(), length);
  }
  constexpr wchar_t ctrl_z = 0x1A;
  if (line.starts_with(ctrl_z)) return std::nullopt;
  return from_utf16(line.substr(0, line.find_last_not_of(L"\r\n") + 1));
}

struct CtrlCWatch::Before {
  std::atomic<bool>* flag = nullptr;
  Presses presses = Presses::all;
};

CtrlCWatch::CtrlCWatch(std::atomic<bool>& pressed, Presses presses) : before_(std::make_unique<Before>()) {
  listen_for_ctrl_c();
  const std::scoped_lock lock(ctrl_c.mutex);
  *before_ = {ctrl_c.watcher.flag, ctrl_c.watcher.presses};
  ctrl_c.watcher = {&pressed, presses};
}

CtrlCWatch::~CtrlCWatch() {
  const std::scoped_lock lock(ctrl_c.mutex);
  ctrl_c.watcher = {before_->flag, before_->presses};
}

struct CtrlCDelay::Before {
  std::scoped_lock<std::mutex> lock{ctrl_c.mutex};
};

CtrlCDelay::CtrlCDelay() : before_(std::make_unique<Before>()) { listen_for_ctrl_c(); }

CtrlCDelay::~CtrlCDelay() = default;

void repeat_ctrl_c() { on_console_event(CTRL_C_EVENT); }

}  // namespace djc
