#include "scheduler/model/deadline.hpp"

#include <algorithm>

#include "scheduler/model/definition.hpp"

namespace djc {
namespace {

/// The day in the cycle that holds `today`, or in a later turn of it.
Date day_in_cycle(Cycle cycle, int number, Date today, int turns) {
  using namespace std::chrono;
  const year_month_day now(today);
  if (cycle == Cycle::weekly)
    return today - (weekday(today) - Sunday) + days(std::min(number, 7) - 1) + weeks(turns);
  if (cycle == Cycle::monthly) {
    const year_month month = now.year() / now.month() + months(turns);
    return number >= 29 ? Date(month / last) : Date(month / number);
  }
  const year this_year = now.year() + years(turns);
  return number >= 366 ? Date(this_year / December / last) : Date(this_year / January / 1) + days(number - 1);
}

}  // namespace

Time deadline_time(const Deadline& deadline, Time read) {
  if (deadline.date) return *deadline.date + deadline.time;
  if (deadline.relative && !deadline.cycle) return read + deadline.time;
  const auto turn = [&](int turns) {
    const Date today = date_of(read);
    if (!deadline.cycle) return today + std::chrono::days(turns) + deadline.time;
    return day_in_cycle(*deadline.cycle, static_cast<int>(deadline.day), today, turns) + deadline.time;
  };
  return turn(0) >= read ? turn(0) : turn(1);
}

std::uint8_t PriorityChange::applied_to(std::uint8_t priority, std::int64_t times) const {
  if (times == 0) return priority;
  const std::int64_t wanted = relative ? priority + amount * times : amount;
  return static_cast<std::uint8_t>(std::clamp<std::int64_t>(wanted, priority, max_priority));
}

}  // namespace djc
