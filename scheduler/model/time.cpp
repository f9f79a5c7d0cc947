#include "scheduler/model/time.hpp"

#include <array>
#include <utility>

#include <fmt/format.h>

namespace djc {

std::string date_text(Date date) {
  const std::chrono::year_month_day parts(date);
  return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(parts.year()),
                     static_cast<unsigned>(parts.month()), static_cast<unsigned>(parts.day()));
}

std::string clock_text(Duration time_of_day) {
  const std::chrono::hh_mm_ss parts(time_of_day);
  return fmt::format("{:02}:{:02}:{:02}", parts.hours().count(), parts.minutes().count(),
                     parts.seconds().count());
}

std::string time_text(Time time, char separator) {
  return date_text(date_of(time)) + separator + clock_text(time_of_day(time));
}

std::string duration_text(Duration duration) {
  using namespace std::chrono_literals;
  constexpr std::array<std::pair<Duration, char>, 4> units{{{24h, 'd'}, {1h, 'h'}, {1min, 'm'}, {1s, 's'}}};
  std::string text;
  for (const auto& [unit, letter] : units) {
    if (duration >= unit) text += fmt::format("{}{}", duration / unit, letter);
    duration %= unit;
  }
  return text.empty() ? "0s" : text;
}

}  // namespace djc
