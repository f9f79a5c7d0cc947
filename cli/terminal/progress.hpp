#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// One line on a terminal's standard error that tells how long work is going. Short work shows nothing.
class Progress {
 public:
  explicit Progress(Terminal& terminal);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { wipe(); }

  /// Cheap enough to call often: `text` is asked for only when the line is due.
  void update(const std::function<std::string()>& text);
  void wipe() const noexcept;

 private:
  using Clock = std::chrono::steady_clock;

  bool on_terminal_;
  Clock::time_point shown_ = Clock::now();
};

}  // namespace djc
