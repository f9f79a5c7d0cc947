#include "parser/scenario/job_clauses.hpp"

#include <limits>

#include "parser/tokens/literals.hpp"

namespace djc {
namespace {

/// DURATION, LOW..HIGH or LOW..LIKELY..HIGH
void take_run_time(Tokens& tokens, Behaviour& behaviour) {
  const std::string_view typed = tokens.take("a duration, such as 90s or 1h30m").typed;
  std::vector<Duration> times;
  for (std::size_t start = 0; start <= typed.size();) {
    const std::size_t end = std::min(typed.find("..", start), typed.size());
    times.push_back(read_duration(typed.substr(start, end - start)));
    start = end + 2;
  }
  if (times.size() > 3)
    throw BadLine{typed, "a range has two or three times", "write LOW..HIGH or LOW..LIKELY..HIGH"};
  if (!std::ranges::is_sorted(times))
    throw BadLine{typed, "the times of this range are in the wrong order",
                  "put the shortest time first, and the longest last"};
  if (times.front() == Duration::zero()) throw BadLine{typed, "a run time cannot be 0", "give 1s or more"};
  const RunTimeRange spread{times.front(), times.back(),
                            times.size() == 3 ? std::optional(times[1]) : std::nullopt};
  behaviour.duration = spread.usual();
  behaviour.spread = times.size() > 1 ? std::optional(spread) : std::nullopt;
}

ScriptedSignal take_signal(Tokens& tokens) {
  const auto completion = take_enum<Completion>(tokens, "normal or abnormal");
  const Token& after = tokens.take("`after` and a duration");
  if (after.word != "after") fail_unknown(after, "the word that goes here", {"after"});
  return {completion, take_duration(tokens)};
}

void take_clause(Tokens& tokens, Behaviour& behaviour) {
  for (const OutputKind kind : all_values<OutputKind>()) {
    if (!tokens.take_if(to_lower(word(kind)))) continue;
    behaviour.writes(kind) = take_amount(tokens);
    return;
  }
  if (tokens.take_if("runs")) {
    take_run_time(tokens, behaviour);
  } else if (tokens.take_if("fails")) {
    behaviour.fails = read_odds(tokens.take("a percentage, such as 2%").typed);
  } else if (tokens.take_if("signals")) {
    behaviour.signal = take_signal(tokens);
  } else if (const std::optional<Outcome> outcome = take_outcome(tokens)) {
    behaviour.outcome = outcome;
  } else {
    fail_unknown(
        tokens.take("what the job does, such as `runs 10m`"), "something that a job does",
        {"runs", "fails", "rc", "abends", "jclerror", "signals", "lines", "pages", "cards", "bytes"});
  }
}

}  // namespace

ScriptLine take_script_line(Tokens& tokens) {
  ScriptLine line{.pattern = take_pattern(tokens)};
  if (tokens.take_if("attempt")) {
    line.attempt = take_number(tokens, "an attempt's number", 1, std::numeric_limits<std::int32_t>::max());
  }
  do {
    take_clause(tokens, line.behaviour);
  } while (!tokens.done());
  return line;
}

}  // namespace djc
