#pragma once

#include <chrono>

namespace djc {

/// The time that some work may take, from when this was made.
class TimeLimit {
 public:
  using Seconds = std::chrono::duration<double>;

  explicit TimeLimit(Seconds allowed) : allowed_(allowed) {}

  [[nodiscard]] Seconds used() const { return std::chrono::steady_clock::now() - start_; }
  [[nodiscard]] Seconds left() const { return allowed_ - used(); }
  [[nodiscard]] bool is_over() const { return left() <= Seconds::zero(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Seconds allowed_;
};

}  // namespace djc
