#include "scheduler/model/output_meter.hpp"

#include <algorithm>

namespace djc {
namespace {

// Output times seconds can pass 64 bits.
__extension__ using Wide = __int128;

Wide divide_up(Wide dividend, Wide divisor) { return (dividend + divisor - 1) / divisor; }

}  // namespace

std::int64_t OutputMeter::written(Duration elapsed) const {
  return static_cast<std::int64_t>(Wide{total} * elapsed.count() / duration.count());
}

// A limit of 0 has no further thresholds, so it warns once, at the first output.
std::int64_t OutputMeter::thresholds_reached(Duration elapsed) const {
  const std::int64_t output = written(elapsed);
  if (action != LimitAction::warning || output < std::max<std::int64_t>(limit, 1)) return 0;
  return limit == 0 ? 1 : 1 + static_cast<std::int64_t>(Wide{output - limit} * 100 / (Wide{limit} * percent));
}

std::optional<Duration> OutputMeter::next_alarm() const {
  if (limit == 0 && warned > 0) return std::nullopt;
  const bool warns = action == LimitAction::warning && limit > 0;
  const Wide output = warns ? limit + divide_up(Wide{limit} * percent * warned, 100) : Wide{limit} + 1;
  if (output > total) return std::nullopt;
  return Duration(static_cast<std::int64_t>(divide_up(output * duration.count(), total)));
}

}  // namespace djc
