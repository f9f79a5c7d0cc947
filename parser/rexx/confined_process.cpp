#include "parser/rexx/confined_process.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <fstream>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "scheduler/model/error.hpp"

namespace djc {
namespace {

constexpr int child_descriptor = 3;

/// The child keeps no file of its parent's, such as standard output.
bool keep_only(int channel) {
  const int moved = fcntl(channel, F_DUPFD, child_descriptor + 1);
  const int nothing = open("/dev/null", O_RDWR);
  for (int standard = 0; standard < child_descriptor; ++standard) {
    if (dup2(nothing, standard) < 0) return false;
  }
  if (dup2(moved, child_descriptor) < 0) return false;
  closefrom(child_descriptor + 1);
  return true;
}

bool limit_memory() {
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  rlimit memory{};
  getrlimit(RLIMIT_AS, &memory);
  memory.rlim_cur = std::min(
      memory.rlim_cur, pages * static_cast<rlim_t>(getpagesize()) + (ConfinedProcess::memory_mib << 20U));
  const rlimit no_core{};
  return setrlimit(RLIMIT_AS, &memory) == 0 && setrlimit(RLIMIT_CORE, &no_core) == 0;
}

bool limit_system_calls() {
  // A name that this processor lacks is passed over.
  constexpr auto harmless = std::to_array<const char*>(
      {"read",         "write",          "sendto",       "poll",        "ppoll",      "lseek",
       "close",        "stat",           "lstat",        "fstat",       "newfstatat", "statx",
       "access",       "faccessat",      "readlink",     "readlinkat",  "getcwd",     "chdir",
       "brk",          "mmap",           "munmap",       "mremap",      "mprotect",   "madvise",
       "futex",        "clock_gettime",  "gettimeofday", "time",        "nanosleep",  "clock_nanosleep",
       "getrandom",    "getpid",         "gettid",       "getuid",      "geteuid",    "uname",
       "rt_sigaction", "rt_sigprocmask", "rt_sigreturn", "sigaltstack", "exit",       "exit_group"});
  scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ERRNO(EPERM));
  for (const char* call : harmless)
    seccomp_rule_add(filter, SCMP_ACT_ALLOW, seccomp_syscall_resolve_name(call), 0);
  const scmp_arg_cmp only_to_read{2, SCMP_CMP_MASKED_EQ, O_ACCMODE | O_CREAT | O_TRUNC, O_RDONLY};
  seccomp_rule_add_array(filter, SCMP_ACT_ALLOW, seccomp_syscall_resolve_name("openat"), 1, &only_to_read);
  return seccomp_load(filter) == 0;
}

[[noreturn]] void be_child(int descriptor, const std::function<void(const Channel&)>& work) noexcept {
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || !keep_only(descriptor) || !limit_memory() ||
      !limit_system_calls())
    _exit(1);
  const Channel parent(child_descriptor);
  parent.send(0, {});
  try {
    work(parent);
  } catch (const std::exception&) {
    _exit(1);
  }
  _exit(0);
}

}  // namespace

void Channel::send(char kind, std::string_view text) const {
  const auto length = static_cast<std::uint32_t>(std::min(text.size(), longest_text));
  std::string bytes(1 + sizeof length, kind);
  std::memcpy(&bytes[1], &length, sizeof length);
  bytes += text.substr(0, length);
  for (std::string_view rest = bytes; !rest.empty();) {
    const ssize_t sent = ::send(descriptor_, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0) return;
    rest.remove_prefix(static_cast<std::size_t>(sent));
  }
}

std::optional<Channel::Message> Channel::receive(Clock::time_point limit) const {
  std::uint32_t length = 0;
  std::array<char, 1 + sizeof length> head{};
  if (!fill(head.data(), head.size(), limit)) return std::nullopt;
  std::memcpy(&length, &head[1], sizeof length);
  if (length > longest_text) return std::nullopt;
  Message message{head[0], std::string(length, '\0')};
  return fill(message.text.data(), length, limit) ? std::optional(std::move(message)) : std::nullopt;
}

bool Channel::fill(char* bytes, std::size_t count, Clock::time_point limit) const {
  while (count > 0) {
    if (limit != Clock::time_point::max()) {
      const auto left = std::chrono::ceil<std::chrono::milliseconds>(limit - Clock::now()).count();
      pollfd wanted{descriptor_, POLLIN, 0};
      if (left <= 0 || poll(&wanted, 1, static_cast<int>(left)) <= 0) return false;
    }
    const ssize_t got = read(descriptor_, bytes, count);
    if (got <= 0) return false;
    bytes += got;
    count -= static_cast<std::size_t>(got);
  }
  return true;
}

ConfinedProcess::ConfinedProcess(const std::function<void(const Channel&)>& work) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category());
  child_ = fork();
  if (child_ == 0) be_child(ends[1], work);
  close(ends[1]);
  channel_ = Channel(ends[0]);
  if (channel_.receive()) return;
  stop();
  throw Error("this system cannot start a confined process, so the procedure was not run",
              "it needs Linux with seccomp");
}

ConfinedProcess::~ConfinedProcess() { stop(); }

void ConfinedProcess::stop() const {
  close(channel_.descriptor());
  if (child_ < 0) return;
  kill(child_, SIGKILL);
  waitpid(child_, nullptr, 0);
}

}  // namespace djc
