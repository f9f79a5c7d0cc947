#include "cli/work/common/interruption.hpp"

#include "scheduler/model/error.hpp"
#include "scheduler/model/name.hpp"

namespace djc {
namespace {

volatile std::sig_atomic_t interrupted = 0;
volatile std::sig_atomic_t ctrl_c_caught = 0;
struct sigaction before_interruption;

}  // namespace

Interruption::Interruption() {
  // With no SA_RESTART, a read that is waiting fails, which also stops the work.
  struct sigaction note {};
  note.sa_handler = [](int /*signal*/) { interrupted = 1; };
  note.sa_flags = static_cast<int>(SA_RESETHAND);
  sigaction(SIGINT, nullptr, &before_interruption);
  if (before_interruption.sa_handler != SIG_IGN) sigaction(SIGINT, &note, nullptr);
}

Interruption::~Interruption() {
  sigaction(SIGINT, &before_interruption, nullptr);
  if (interrupted == 0) return;
  interrupted = 0;
  std::raise(SIGINT);
}

void Interruption::check() {
  if (interrupted != 0) throw Error("interrupted");
}

CtrlCCatcher::CtrlCCatcher() {
  struct sigaction note {};
  note.sa_handler = [](int /*signal*/) { ctrl_c_caught = 1; };
  ctrl_c_caught = 0;
  sigaction(SIGINT, &note, &before_);
}

CtrlCCatcher::~CtrlCCatcher() { sigaction(SIGINT, &before_, nullptr); }

bool CtrlCCatcher::caught() { return ctrl_c_caught != 0; }

}  // namespace djc
