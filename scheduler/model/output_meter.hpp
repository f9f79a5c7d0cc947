#pragma once

#include <cstdint>
#include <optional>

#include "scheduler/model/control.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

/// What a job writes, and can be limited in.
enum class OutputKind : std::uint8_t { lines, pages, cards, bytes };
constexpr auto words(OutputKind /*tag*/) { return spellings("LINES", "PAGES", "CARDS", "BYTES"); }

/// One kind of a running job's output, against its limit (M2 and M3). It is all arithmetic, so the cost does
/// not grow with the output. Times count from the job's start.
struct OutputMeter {
  OutputKind kind = OutputKind::lines;
  std::int64_t total = 0;  ///< What the job writes in all.
  Duration duration{};     ///< And in how long.
  std::int64_t limit = 0;  ///< In single lines, pages, cards or bytes.
  LimitAction action = LimitAction::warning;
  std::int64_t percent = 0;
  std::int64_t warned = 0;  ///< The thresholds that have been reported.

  [[nodiscard]] std::int64_t written(Duration elapsed) const;
  [[nodiscard]] std::int64_t thresholds_reached(Duration elapsed) const;
  [[nodiscard]] bool cancels(Duration elapsed) const {
    return action != LimitAction::warning && written(elapsed) > limit;
  }
  /// When it next warns or cancels, if it does.
  [[nodiscard]] std::optional<Duration> next_alarm() const;

  friend bool operator==(const OutputMeter&, const OutputMeter&) = default;
};

}  // namespace djc
