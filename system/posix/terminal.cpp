#include <cerrno>
#include <csignal>

#include <unistd.h>

#include "system/ctrl_c.hpp"
#include "system/process.hpp"
#include "system/streams.hpp"

namespace djc {
namespace {

std::atomic<std::atomic<bool>*> watched_flag = nullptr;

}  // namespace

bool is_a_terminal(Stream stream) { return isatty(static_cast<int>(stream)) == 1; }

bool can_show_colour(Stream stream) {
  return is_a_terminal(stream) && environment_variable("TERM") != "dumb";
}

std::error_code write_to(Stream stream, std::string_view utf8) {
  while (!utf8.empty()) {
    const ssize_t written = write(static_cast<int>(stream), utf8.data(), utf8.size());
    if (written < 0 && errno != EINTR) return {errno, std::generic_category()};
    utf8.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
  }
  return {};
}

std::optional<std::string> read_typed_line() {
  std::string line;
  for (char key = 0; read(STDIN_FILENO, &key, 1) == 1; line += key) {
    if (key == '\n') return line;
  }
  return std::nullopt;
}

struct CtrlCWatch::Before {
  std::atomic<bool>* flag = nullptr;
  struct sigaction action {};
};

CtrlCWatch::CtrlCWatch(std::atomic<bool>& pressed, Presses presses) : before_(std::make_unique<Before>()) {
  before_->flag = watched_flag.exchange(&pressed);
  // With no SA_RESTART, a read that is waiting fails.
  struct sigaction note {};
  note.sa_handler = [](int /*signal*/) { *watched_flag = true; };
  note.sa_flags = presses == Presses::first ? static_cast<int>(SA_RESETHAND) : 0;
  sigaction(SIGINT, nullptr, &before_->action);
  // A shell makes a command in the background ignore Ctrl-C.
  if (before_->action.sa_handler != SIG_IGN || presses == Presses::all) sigaction(SIGINT, &note, nullptr);
}

CtrlCWatch::~CtrlCWatch() {
  sigaction(SIGINT, &before_->action, nullptr);
  watched_flag = before_->flag;
}

struct CtrlCDelay::Before {
  sigset_t blocked{};
};

CtrlCDelay::CtrlCDelay() : before_(std::make_unique<Before>()) {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before_->blocked);
}

CtrlCDelay::~CtrlCDelay() { pthread_sigmask(SIG_SETMASK, &before_->blocked, nullptr); }

void repeat_ctrl_c() { std::raise(SIGINT); }

}  // namespace djc
