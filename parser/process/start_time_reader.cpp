#include "parser/process/start_time_reader.hpp"

#include <array>
#include <vector>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; start <= text.size(); start += parts.back().size() + 1)
    parts.push_back(text.substr(start, text.find_first_of(separators, start) - start));
  return parts;
}

int number_in(std::string_view text) {
  return text.size() > 4 ? 0 : static_cast<int>(to_number(text).value_or(0));
}

std::optional<std::chrono::year> year_in(std::string_view text) {
  if (!to_number(text) || (text.size() != 2 && text.size() != 4)) return std::nullopt;
  const int century = number_in(text) < 80 ? 2000 : 1900;
  return std::chrono::year(number_in(text) + (text.size() == 2 ? century : 0));
}

std::optional<Date> date_in(std::string_view coded, DateForm form) {
  using namespace std::chrono;
  const std::string_view order = word(form);
  std::vector<std::string_view> parts = split_at(coded, "/.");
  if (parts.size() == 1 && (coded.size() == 5 || coded.size() == 7))
    parts = {coded.substr(0, coded.size() - 3), coded.substr(coded.size() - 3)};
  if (parts.size() == 1 && (coded.size() == 6 || coded.size() == 8)) {
    const std::size_t first = order.front() == 'Y' ? coded.size() - 4 : 2;
    parts = {coded.substr(0, first), coded.substr(first, 2), coded.substr(first + 2)};
  }
  const std::optional<year> in = parts.size() < 2 || parts.size() > 3
                                     ? std::nullopt
                                     : year_in(parts[parts.size() == 2 ? 0 : order.find('Y')]);
  if (!in) return std::nullopt;
  if (parts.size() == 2) {
    const Date date = Date(*in / January / 1) + days(number_in(parts[1]) - 1);
    return parts[1].size() == 3 && year_month_day(date).year() == *in ? std::optional(date) : std::nullopt;
  }
  const year_month_day date =
      *in / std::min(number_in(parts[order.find('M')]), 13) / std::min(number_in(parts[order.find('D')]), 32);
  return date.ok() ? std::optional(Date(date)) : std::nullopt;
}

std::optional<Duration> time_in(std::string_view coded) {
  using namespace std::chrono_literals;
  if (coded == "NOON" || coded == "MIDNIGHT") return coded == "NOON" ? 12h : 24h;
  if (!coded.ends_with("AM") && !coded.ends_with("PM")) return read_hours(coded);
  const std::optional<Duration> time = read_hours(trim(coded.substr(0, coded.size() - 2)));
  if (!time || *time >= 13h) return std::nullopt;
  return *time % 12h + (coded.ends_with("PM") ? 12h : 0h);
}

}  // namespace

std::optional<Duration> read_hours(std::string_view coded) {
  const std::vector<std::string_view> parts = split_at(coded, ":");
  Duration time{};
  Duration unit = std::chrono::hours(1);
  for (const std::string_view part : parts) {
    if (!to_number(part) || part.size() > 2 || number_in(part) > 59 || parts.size() > 3) return std::nullopt;
    time += unit * number_in(part);
    unit /= 60;
  }
  return time <= std::chrono::hours(24) ? std::optional(time) : std::nullopt;
}

StartTime read_start_time(std::string_view coded, DateForm form) {
  constexpr auto weekdays =
      spellings("SUNDAY", "MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY");
  const std::vector<std::string_view> parts = split_at(inside_brackets(coded), ",");
  const std::string_view day = trim(parts[0]);
  StartTime start;
  if (const std::string_view time = parts.size() > 1 ? trim(parts[1]) : "";
      !time.empty() || parts.size() > 2) {
    start.time = parts.size() == 2 ? time_in(time) : std::nullopt;
    if (!start.time)
      throw BadValue{coded, fmt::format("'{}' is not a time", time), "code 22:30, 10:30PM, NOON or MIDNIGHT"};
  }
  const auto* weekday = std::ranges::find_if(
      weekdays, [&](std::string_view name) { return day.size() >= 2 && name.starts_with(day); });
  if (weekday != weekdays.end()) {
    start.weekday = static_cast<int>(weekday - weekdays.begin());
  } else if (day == "TODAY" || day == "TOMORROW") {
    start.days_ahead = day == "TODAY" ? 0 : 1;
  } else if (!day.empty()) {
    start.date = date_in(day, form);
    if (!start.date)
      throw BadValue{coded, fmt::format("'{}' is not a day, or a date in the form {}", day, form),
                     "correct it, or set `dateform`; a time alone needs a comma before it"};
  }
  return start;
}

}  // namespace djc
