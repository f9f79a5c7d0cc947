#include "cli/work/common/interruption.hpp"

#include "scheduler/model/error.hpp"

namespace djc {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<bool> ctrl_c_caught = false;

}  // namespace

Interruption::Interruption() : watch_(std::in_place, interrupted, CtrlCWatch::Presses::first) {}

Interruption::~Interruption() {
  watch_.reset();
  if (interrupted.exchange(false)) repeat_ctrl_c();
}

void Interruption::check() {
  if (interrupted.load(std::memory_order_relaxed)) throw Error("interrupted");
}

CtrlCCatcher::CtrlCCatcher() : watch_(ctrl_c_caught, CtrlCWatch::Presses::all) { ctrl_c_caught = false; }

bool CtrlCCatcher::caught() { return ctrl_c_caught; }

}  // namespace djc
