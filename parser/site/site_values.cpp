#include "parser/site/site_values.hpp"

#include "parser/cards/values.hpp"
#include "parser/jes3/main_values.hpp"
#include "parser/text/ascii.hpp"

namespace djc {

PriorityChange read_priority_change(std::string_view coded) {
  const bool relative = coded.starts_with('+');
  const int amount = read_count(from(coded, relative ? 1 : 0), "a priority", max_priority + 1);
  return {static_cast<std::uint8_t>(amount), relative};
}

Duration read_period(std::string_view coded) {
  Deadline period;
  read_deadline_time(coded, period);
  return period.time;
}

DeadlineType read_deadline_type(char type, std::string_view coded) {
  constexpr std::string_view form = "(priority,lead[,step,interval])";
  const auto items = read_items(coded, {.name = {&type, 1}}, 2, 4, form);
  if (items.size() == 3) throw BadValue{items[2], "this step has no interval", "add one, such as 30M"};
  DeadlineType steps{type, read_priority_change(items[0]), read_period(items[1])};
  if (items.size() == 2) return steps;
  steps.step = read_priority_change(items[2]);
  steps.interval = read_period(items[3]);
  return steps;
}

Failure read_failure(std::string_view coded) {
  as_choice(coded, *find_keyword(Verb::main, "FAILURE"));
  return from_word<Failure>(coded).value_or(Failure::restart);
}

bool read_yes_no(std::string_view coded, std::string_view keyword) {
  return std::get<bool>(as_yes_no(coded, {keyword}));
}

int read_count(std::string_view coded, std::string_view what, int max) {
  return static_cast<int>(read_number(coded, what, 0, max));
}

}  // namespace djc
