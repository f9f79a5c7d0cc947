#include "parser/groups/schedule_statement.hpp"

#include <chrono>

#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

constexpr auto schedule_keywords =
    spellings("JOBGROUP", "HOLDUNTL", "STARTBY", "WITH", "AFTER", "BEFORE", "DELAY");

std::vector<std::string_view> parts_between(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != std::string_view::npos; text = from(text, end + 1)) {
    end = text.find(separator);
    parts.push_back(up_to(text, end));
  }
  return parts;
}

std::string_view without_apostrophes(std::string_view text) {
  return text.size() >= 2 && text.starts_with('\'') && text.ends_with('\'') ? text.substr(1, text.size() - 2)
                                                                            : text;
}

void read_schedule_time(std::string_view text, bool takes_seconds, Deadline& moment) {
  moment.relative = text.starts_with('+');
  const std::vector<std::string_view> parts = parts_between(from(text, moment.relative ? 1 : 0), ':');
  if (parts.size() < 2 || parts.size() > (moment.relative && takes_seconds ? 3 : 2))
    throw BadValue{text, fmt::format("{} is not a time", text),
                   "code 'HH:MM', or '+HH:MM' for a time from now"};
  moment.time = std::chrono::hours(read_number(parts[0], "the hour", 0, moment.relative ? 99 : 23)) +
                std::chrono::minutes(read_number(parts[1], "the minute", 0, 59)) +
                Duration(parts.size() == 3 ? read_number(parts[2], "the second", 0, 59) : 0);
}

Date read_schedule_date(std::string_view text) {
  const std::vector<std::string_view> parts = parts_between(text, '/');
  if (parts.size() == 2 || parts.size() == 3) {
    const std::chrono::year year(
        static_cast<int>(read_number(parts[parts.size() == 2 ? 0 : 2], "the year", 1900, 9999)));
    if (parts.size() == 2)
      return Date(year / 1 / 1) +
             std::chrono::days(read_number(parts[1], "the day", 1, year.is_leap() ? 366 : 365) - 1);
    const auto date = year / static_cast<int>(read_number(parts[0], "the month", 1, 12)) /
                      static_cast<int>(read_number(parts[1], "the day", 1, 31));
    if (date.ok()) return Date(date);
  }
  throw BadValue{text, fmt::format("{} is not a date", text), "code MM/DD/YYYY or YYYY/DDD"};
}

Deadline read_moment(std::string_view coded, bool takes_seconds) {
  const std::vector<std::string_view> items = items_of(coded);
  Deadline moment;
  const bool has_time = !items.empty() && !items[0].empty();
  const bool has_date = items.size() == 2 && !items[1].empty();
  if (has_time) read_schedule_time(without_apostrophes(items[0]), takes_seconds, moment);
  if (has_date) moment.date = read_schedule_date(without_apostrophes(items[1]));
  if (items.size() > 2 || (!has_time && !has_date) || (moment.relative && has_date))
    throw BadValue{coded, "this is not a time and a date",
                   "code '+HH:MM', 'HH:MM' or ('HH:MM','MM/DD/YYYY')"};
  return moment;
}

Value read_schedule_value(std::string_view keyword, std::string_view coded) {
  if (is_among(keyword, "HOLDUNTL STARTBY")) return read_moment(coded, keyword == "HOLDUNTL");
  if (keyword == "DELAY") return as_choice(coded, {.name = keyword, .choices = "YES Y"});
  if (keyword != "JOBGROUP") return read_name(coded, "a job name");
  // The id of a logging job may come first.
  const std::string_view qualified = inside_brackets(coded);
  return read_name(from(qualified, qualified.find('.') + 1), "the name of a job group");
}

void add_schedule_operand(const Operand& operand, const Symbols& symbols, ControlStatement& control) {
  if (std::ranges::count(schedule_keywords, operand.keyword) == 0) {
    const std::string_view word = operand.keyword.empty() ? operand.value : operand.keyword;
    throw BadValue{
        word, fmt::format("SCHEDULE has no keyword {}", word),
        suggestion(word, schedule_keywords).value_or("it takes " + listed(schedule_keywords, "and"))};
  }
  if (control.parameter(operand.keyword) != nullptr)
    throw BadValue{operand.keyword, fmt::format("{} is coded twice", operand.keyword), "remove one"};
  const std::string coded = substitute(operand.value, symbols);
  try {
    control.parameters.push_back(
        {std::string(operand.keyword), coded, read_schedule_value(operand.keyword, coded)});
  } catch (const BadValue& bad) {
    throw BadValue{operand.value, bad.cause, bad.remedy};
  }
}

// G9
void check_combinations(CardStatement& statement, const ControlStatement& control) {
  for (const std::string_view keyword : {"STARTBY", "AFTER", "BEFORE", "DELAY"}) {
    if (control.parameter("JOBGROUP") != nullptr && control.parameter(keyword) != nullptr)
      statement.error(
          fault::bad_value,
          statement.span_of(find_operand(statement.operands(), keyword).value_or(statement.operands())),
          fmt::format("{} cannot stand beside JOBGROUP", keyword), "remove it; only HOLDUNTL and WITH can");
  }
  const auto* hold = control.find<Deadline>("HOLDUNTL");
  const auto* start = control.find<Deadline>("STARTBY");
  if (hold == nullptr || start == nullptr) return;
  const bool is_comparable = hold->relative || (hold->date && start->date);
  if (hold->relative != start->relative ||
      (is_comparable && std::pair(start->date, start->time) < std::pair(hold->date, hold->time)))
    statement.error(fault::bad_value, statement.operation_span,
                    "STARTBY must have the same form as HOLDUNTL, and must not come before it",
                    "correct one of the two");
}

}  // namespace

void read_schedule(CardStatement& statement, const Symbols& symbols, JobDefinition& job,
                   Omissions& omissions) {
  if (std::ranges::count(job.controls, Verb::schedule, &ControlStatement::verb) > 0)
    return statement.error(fault::misplaced, statement.operation_span,
                           "the job already has a SCHEDULE statement", "join them into one");
  if (job.steps > 0)
    statement.error(fault::misplaced, statement.operation_span, "SCHEDULE comes after the first EXEC",
                    "move it up, to follow the JOB statement");

  ControlStatement control{Verb::schedule};
  ListCursor list(statement.operands());
  while (const auto item = list.next()) {
    try {
      add_schedule_operand(split_operand(*item), symbols, control);
    } catch (const BadValue& bad) {
      statement.error(fault::bad_value, statement.span_of(bad.part), bad.cause, bad.remedy);
    }
  }
  check_combinations(statement, control);
  for (const Parameter& parameter : control.parameters) {
    if (is_among(parameter.keyword, "JOBGROUP HOLDUNTL")) continue;
    const std::string message = fmt::format("djc does not simulate {} on SCHEDULE", parameter.keyword);
    statement.findings.push_back(statement.finding(
        Severity::note, fault::not_simulated,
        statement.span_of(
            find_operand(statement.operands(), parameter.keyword).value_or(statement.operands())),
        message, "on JES2, the job may start at another time, or on another system, than djc says"));
    omissions.push_back({OmissionKind::card, *job.file, statement.line(), "", message});
  }
  if (const auto* group = control.find<std::string>("JOBGROUP")) job.group = Name(*group);
  job.controls.change().push_back(std::move(control));
}

}  // namespace djc
