#include "cli/terminal/progress.hpp"

namespace djc {

Progress::Progress(Terminal& terminal) : on_terminal_(terminal.err.is_terminal()) {}

void Progress::wipe() const noexcept {
  if (on_terminal_) show_status({});
}

void Progress::update(const std::function<std::string()>& text) {
  using namespace std::chrono_literals;
  if (!on_terminal_ || Clock::now() - shown_ < 300ms) return;
  shown_ = Clock::now();
  show_status(text());
}

}  // namespace djc
