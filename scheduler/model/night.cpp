#include "scheduler/model/night.hpp"

#include <algorithm>

#include "scheduler/model/overloaded.hpp"

namespace djc {

bool Night::falls_on(Date date) const {
  const std::chrono::year_month_day today(date);
  const Overloaded matches{
      [&](std::chrono::weekday day) { return day == std::chrono::weekday(date); },
      [&](std::chrono::day day) { return day == today.day(); },
      [&](LastOfMonth) { return date == Date(today.year() / today.month() / std::chrono::last); },
      [&](Date day) { return day == date; }};
  return std::ranges::any_of(days, [&](const CalendarDay& day) { return std::visit(matches, day); });
}

}  // namespace djc
