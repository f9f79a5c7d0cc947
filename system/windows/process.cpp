#include "system/process.hpp"

#include <algorithm>
#include <bit>

#include "system/path.hpp"
#include "system/windows/api.hpp"
#include "system/windows_syntax.hpp"

namespace djc {
namespace {

/// Windows itself would look in the working folder first, which holds files from anywhere.
std::wstring program_on_path(const std::string& name) {
  const std::wstring folders = to_utf16(environment_variable("PATH").value_or(";"));
  std::wstring program = text_from([&](wchar_t* text, DWORD size) {
    return SearchPathW(folders.c_str(), to_utf16(name).c_str(), L".exe", size, text, nullptr);
  });
  if (program.empty()) throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
  return program;
}

void pass_on(const Handle& file) {
  require_success(file.is_open() &&
                  SetHandleInformation(file.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) != 0);
}

}  // namespace

// The C library's arguments are in the system's code page, which lacks most scripts.
std::vector<std::string> start_process(int /*argc*/, char** /*argv*/) {
  const std::string line = from_utf16(GetCommandLineW());
  // The program's own name ends at a blank outside quotes; a backslash means nothing there.
  bool in_quotes = false;
  const auto arguments = std::ranges::find_if(line, [&](char c) {
    in_quotes = in_quotes != (c == '"');
    return !in_quotes && (c == ' ' || c == '\t');
  });
  return split_command_line({arguments, line.end()});
}

unsigned long process_number() { return GetCurrentProcessId(); }

std::optional<std::string> environment_variable(const std::string& name) {
  const std::wstring value = text_from(
      [&](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(to_utf16(name).c_str(), text, size); });
  return value.empty() ? std::nullopt : std::optional(from_utf16(value));
}

std::chrono::seconds local_time_now() {
  SYSTEMTIME now{};
  GetLocalTime(&now);
  using namespace std::chrono;
  return sys_days(year(now.wYear) / now.wMonth / now.wDay).time_since_epoch() + hours(now.wHour) +
         minutes(now.wMinute) + seconds(now.wSecond);
}

// Windows gives them only to a user who has a special right.
void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

bool run_program(const ProgramCall& call) {
  const std::wstring program = program_on_path(call.words.front());
  const Handle output(call.output_file, GENERIC_WRITE, CREATE_ALWAYS);
  pass_on(output);
  const Handle errors(call.errors_file, GENERIC_WRITE, CREATE_ALWAYS);
  pass_on(errors);
  STARTUPINFOW start{};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
  start.hStdOutput = output.get();
  start.hStdError = errors.get();
  // djc does not read the variable itself, so it may stay.
  SetEnvironmentVariableW(to_utf16(call.variable.first).c_str(), to_utf16(call.variable.second).c_str());
  std::wstring line = to_utf16(command_line_of(call.words));
  PROCESS_INFORMATION child{};
  require_success(CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                                 &start, &child) != 0);
  const Handle thread(child.hThread);
  const Handle process(child.hProcess);
  WaitForSingleObject(process.get(), INFINITE);
  DWORD code = 1;
  GetExitCodeProcess(process.get(), &code);
  return code == 0;
}

}  // namespace djc
