#include "parser/jes3/main_values.hpp"

#include <limits>

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/text/ascii.hpp"

namespace djc {
namespace {

constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max();

LimitAction read_limit_action(std::string_view part) {
  for (const LimitAction action : all_values<LimitAction>()) {
    if (part == word(action) || part == word(action).substr(0, 1)) return action;
  }
  throw BadValue{part, fmt::format("{} is not an action for an output limit", part),
                 "code WARNING, CANCEL or DUMP, or W, C or D"};
}

std::int64_t read_percent(std::string_view part, const OutputLimit& limit) {
  const std::int64_t percent = read_number(part, "the percentage between warnings", 10, 100);
  if (percent % 10 != 0) {
    throw BadValue{part, fmt::format("the percentage between warnings cannot be {}", part),
                   "code a multiple of 10, from 10 to 100"};
  }
  if (limit.action.value_or(LimitAction::warning) != LimitAction::warning) {
    throw BadValue{part, "a percentage is allowed only with WARNING", "remove it"};
  }
  return percent;
}

Date read_deadline_date(std::string_view part) {
  using namespace std::chrono;
  const auto field = [&](std::size_t offset, std::size_t length) {
    return static_cast<unsigned>(to_number(part.substr(offset, length)).value_or(0));
  };
  year_month_day date{};
  if (part.size() == 6 && field(4, 2) != 0) {
    date = year(1900 + static_cast<int>(field(4, 2))) / month(field(0, 2)) / day(field(2, 2));
  } else if (part.size() == 10 && part[2] == '/' && part[5] == '/' && field(6, 4) != 0) {
    date = year(static_cast<int>(field(6, 4))) / month(field(0, 2)) / day(field(3, 2));
  }
  if (date.ok()) return Date(date);
  throw BadValue{part, fmt::format("'{}' is not a date", part), "code a day that exists, as mm/dd/yyyy"};
}

void check_data_set_name(std::string_view name) {
  constexpr std::size_t max_length = 44;
  bool valid = name.size() <= max_length;
  for (std::size_t start = 0; valid && start <= name.size();) {
    const std::size_t end = std::min(name.find('.', start), name.size());
    std::string qualifier(name.substr(start, end - start));
    if (!qualifier.empty()) std::replace(qualifier.begin() + 1, qualifier.end(), '-', 'A');
    valid = is_name(qualifier);
    start = end + 1;
  }
  if (valid) return;
  throw BadValue{name, fmt::format("'{}' is not a data set name", name),
                 "code names of 1 to 8 characters with full stops between them, 44 in all at most"};
}

}  // namespace

Value as_limit(std::string_view coded, const Keyword& keyword) {
  const auto items = read_items(coded, keyword, 1, 3, "([amount][,WARNING|CANCEL|DUMP][,percent])");
  OutputLimit limit;
  if (!items[0].empty()) limit.amount = read_number(items[0], keyword.name, keyword.min, keyword.max);
  const bool percent_is_second = items.size() == 2 && to_number(items[1]);
  if (items.size() > 1 && !items[1].empty() && !percent_is_second) limit.action = read_limit_action(items[1]);
  if (items.size() == 3 || percent_is_second) limit.percent = read_percent(items.back(), limit);
  return limit;
}

void read_deadline_time(std::string_view part, Deadline& deadline) {
  using namespace std::chrono;
  const std::string_view digits = part.substr(0, part.empty() ? 0 : part.size() - 1);
  deadline.relative = part.ends_with('M') || part.ends_with('H');
  if (part.ends_with('M')) {
    deadline.time = minutes(read_number(digits, "a deadline in minutes", 0, 1440));
  } else if (part.ends_with('H')) {
    deadline.time = hours(read_number(digits, "a deadline in hours", 0, 24));
  } else {
    const std::int64_t hhmm = to_number(part).value_or(-1);
    if (part.size() < 3 || part.size() > 4 || hhmm < 0 || hhmm > 2400 || hhmm % 100 >= 60) {
      throw BadValue{part, fmt::format("'{}' is not a time of day", part),
                     "code hhmm from 0000 to 2400, or minutes or hours as 90M or 2H"};
    }
    deadline.time = hours(hhmm / 100) + minutes(hhmm % 100);
  }
}

char read_deadline_letter(std::string_view part) {
  if (part.size() == 1 && (is_upper(part[0]) || is_digit(part[0]))) return part[0];
  throw BadValue{part, fmt::format("'{}' is not a deadline type", part), "code one letter or digit"};
}

Value as_deadline(std::string_view coded, const Keyword& keyword) {
  const auto items = read_items(coded, keyword, 2, 4, "(time,type[,date]) or (time,type,day,cycle)");
  Deadline deadline;
  read_deadline_time(items[0], deadline);
  deadline.type = read_deadline_letter(items[1]);
  if (items.size() == 3) deadline.date = read_deadline_date(items[2]);
  if (items.size() == 4) {
    const Keyword cycles{.name = "a cycle", .choices = "WEEKLY MONTHLY YEARLY"};
    deadline.cycle = from_word<Cycle>(std::get<std::string>(as_choice(items[3], cycles)));
    // IBM gives the range as 1 to 366, but also says that a later day of a year means its last.
    deadline.day =
        read_number(items[2], "the day of a cycle", 1, deadline.cycle == Cycle::yearly ? 999 : 366);
  }
  return deadline;
}

Value as_selection(std::string_view coded, const Keyword& keyword) {
  if (is_among(coded, keyword.choices)) return std::string(coded);
  NameList list{.except = coded.starts_with('/'), .names = {}};
  for (const std::string_view item :
       read_items(from(coded, list.except ? 1 : 0), keyword, 1, any_number, "(name,...)")) {
    list.names.push_back(std::get<std::string>(as_dotted_words(item, keyword)));
  }
  return list;
}

Value as_kilobytes(std::string_view coded, const Keyword& keyword) {
  if (!coded.ends_with('K')) {
    throw BadValue{coded, fmt::format("{} is a size in kilobytes", keyword.name),
                   "end it with K, as in 512K"};
  }
  return as_number(coded.substr(0, coded.size() - 1), keyword);
}

Value as_number_pair(std::string_view coded, const Keyword& keyword) {
  Subparameters pair;
  for (const std::string_view item : read_items(coded, keyword, 2, 2, "(primary,secondary)")) {
    pair.emplace_back(read_number(item, keyword.name, keyword.min, keyword.max));
  }
  return pair;
}

Value as_data_set_names(std::string_view coded, const Keyword& keyword) {
  NameList list;
  for (const std::string_view item : read_items(coded, keyword, 1, any_number, "(dsname,...)")) {
    check_data_set_name(item);
    list.names.emplace_back(item);
  }
  return list;
}

}  // namespace djc
