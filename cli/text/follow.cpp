#include "cli/text/follow.hpp"

#include <algorithm>

#include "cli/text/section.hpp"
#include "cli/wording/assumptions.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

void print_surprises(Output& out, const FollowResult& result) {
  Section section(out, "Surprises (the log outranks the rules)");
  for (const auto& [event, explanations] : result.surprises) {
    section.item().column(clock_text(time_of_day(event.time)), 9, Style::faint);
    out.put(fmt::format("{} ({}) {} ", event.subject.job, event.id, event.text), Style::bad)
        .line(fmt::format("[{}]", event.rule), Style::faint);
    for (const Assume explanation : explanations)
      section.item().put("          This would explain it:  ").line(assume_text(explanation), Style::command);
  }
}

void print_follow_totals(Output& out, const FollowResult& result) {
  const std::string others =
      result.other_jobs == 0 ? "" : fmt::format(" Passed over {}.", counted(result.other_jobs, "other job"));
  if (!result.has_known_message) {
    out.line("The log has no job of the store, and no message that djc knows, so nothing was changed.",
             Style::warning);
    return out.line("  help: djc needs messages such as IEF403I and IEF404I, which MONITOR JOBNAMES turns on",
                    Style::faint);
  }
  if (!result.has_own_jobs()) {
    const bool has_doubts = std::ranges::count(result.unseen, OmissionKind::log, &Omission::kind) > 0;
    out.line(fmt::format("The log has no job of the store{}, so nothing was changed.{}",
                         has_doubts ? " that djc could follow" : "", others),
             Style::warning);
    if (result.log_end && *result.log_end < result.clock)
      out.line(
          fmt::format("It ends at {}, and the store's clock is at {}. If it is the log of this night, begin "
                      "a new store with an earlier --clock.",
                      time_text(*result.log_end), time_text(result.clock)));
    out.line("`next` and `why` know nothing of this log.");
    if (result.later_time)
      out.put(fmt::format(
                  "It goes on to {0}, but the clock stays at {1}. If no line of your jobs is missing:  ",
                  time_text(*result.later_time), time_text(result.clock)))
          .line(fmt::format("djc do 'follow until {} LOG'", time_text(*result.later_time)), Style::command);
    return;
  }
  const std::string repeats =
      result.repeats == 0 ? "" : fmt::format(" (and {})", counted(result.repeats, "repeat"));
  out.line(
      fmt::format("Followed {}{}, with {}.{} The clock is at {}.",
                  counted(result.followed, result.repeats == 0 ? "message" : "new message"), repeats,
                  result.surprises.empty() ? "no surprise" : counted(result.surprises.size(), "surprise"),
                  others, time_text(result.clock)));
}

}  // namespace djc
