#include "system/process.hpp"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <string_view>
#include <system_error>

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

namespace djc {
namespace {

std::vector<char*> pointers_to(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

}  // namespace

std::vector<std::string> start_process(int argc, char** argv) {
  // A file that outgrows its quota is then an error like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  return {argv + 1, argv + argc};
}

unsigned long process_number() { return static_cast<unsigned long>(getpid()); }

std::optional<std::string> environment_variable(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  return value == nullptr ? std::nullopt : std::optional<std::string>(value);
}

std::chrono::seconds local_time_now() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return std::chrono::seconds(now + local.tm_gmtoff);
}

void prefer_huge_pages(void* start, std::size_t bytes) { madvise(start, bytes, MADV_HUGEPAGE); }

bool run_program(const ProgramCall& call) {
  const std::string assignment = call.variable.first + '=';
  std::vector<std::string> variables{assignment + call.variable.second};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    if (!std::string_view(*variable).starts_with(assignment)) variables.emplace_back(*variable);
  }
  std::vector<std::string> words = call.words;
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  constexpr int anew = O_WRONLY | O_CREAT | O_TRUNC;
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, call.output_file.c_str(), anew, S_IRUSR | S_IWUSR);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, call.errors_file.c_str(), anew, S_IRUSR | S_IWUSR);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, words.front().c_str(), &files, nullptr, pointers_to(words).data(),
                                   pointers_to(variables).data());
  posix_spawn_file_actions_destroy(&files);
  if (failure != 0) throw std::system_error(failure, std::generic_category());
  int status = 1;
  waitpid(child, &status, 0);
  return status == 0;
}

}  // namespace djc
