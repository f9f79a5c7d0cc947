#include "parser/steps/cond.hpp"

#include <string>

#include <fmt/format.h>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/text/ascii.hpp"

namespace djc {
namespace {

CodedCond::Test read_test(std::string_view coded, bool is_on_job) {
  constexpr std::int64_t highest_code = 4095;
  const std::vector<std::string_view> parts = items_of(coded);
  if (parts.size() < 2 || parts.size() > (is_on_job ? 2 : 3)) {
    throw BadValue{coded, fmt::format("{} is not a test of COND", coded.empty() ? "an empty place" : coded),
                   is_on_job ? "code (code,operator); on JOB it takes no step, EVEN or ONLY"
                             : "code (code,operator) or (code,operator,step)"};
  }
  const auto code = static_cast<std::int32_t>(read_number(parts[0], "the code of COND", 0, highest_code));
  const std::optional<Comparison> comparison = from_word<Comparison>(parts[1]);
  if (!comparison)
    throw BadValue{parts[1],
                   fmt::format("the operator of COND cannot be {}", parts[1].empty() ? "empty" : parts[1]),
                   "code GT, GE, EQ, LT, LE or NE"};
  if (parts.size() == 3 && !read_step_name(parts[2]))
    throw BadValue{parts[2], fmt::format("'{}' is not the name of a step", parts[2]),
                   "code STEP or STEP.PROCSTEP"};
  return {code, *comparison, parts.size() == 3 ? parts[2] : std::string_view()};
}

}  // namespace

CodedCond read_cond(std::string_view value, bool is_on_job) {
  constexpr std::size_t most_items = 8;
  std::vector<std::string_view> items = items_of(value);
  const auto after_abend = [&](std::string_view item) {
    return is_on_job ? std::nullopt : from_word<AfterAbend>(inside_brackets(item));
  };
  // One test needs no outer brackets.
  if (!items.empty() && !items.front().starts_with('(') && !after_abend(items.front())) items = {value};
  if (items.size() > most_items)
    throw BadValue{items[most_items], "COND has more than eight tests, with EVEN or ONLY",
                   "use IF for the rest"};
  CodedCond cond;
  for (const std::string_view item : items) {
    const std::optional<AfterAbend> word = after_abend(item);
    if (word && cond.after_abend != AfterAbend::bypass)
      throw BadValue{item, "COND takes only one EVEN or ONLY", "remove one"};
    word ? void(cond.after_abend = *word) : cond.tests.push_back(read_test(item, is_on_job));
  }
  return cond;
}

std::optional<StepName> read_step_name(std::string_view text) {
  const std::size_t dot = text.find('.');
  const std::string_view procstep = dot == std::string_view::npos ? "" : from(text, dot + 1);
  if (!is_name(up_to(text, dot)) || (dot != std::string_view::npos && !is_name(procstep)))
    return std::nullopt;
  return StepName{Name(up_to(text, dot)), Name(procstep)};
}

}  // namespace djc
