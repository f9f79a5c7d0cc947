#include "cli/work/simulation/state_findings.hpp"

#include <variant>

#include "cli/wording/findings.hpp"
#include "cli/wording/phrases.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/site.hpp"
#include "scheduler/model/start_time.hpp"
#include "scheduler/model/words.hpp"
#include "scheduler/state/lookup.hpp"
#include "system/path.hpp"

namespace djc {

std::optional<Finding> clock_jump_in(const Statement& statement, Time clock) {
  constexpr Duration just_passed = std::chrono::hours(4);
  const auto* wait = statement.actions.empty() ? nullptr : std::get_if<WaitUntil>(&statement.actions.front());
  if (wait == nullptr || wait->time.date || clock == default_clock) return std::nullopt;
  const Duration ago =
      (time_of_day(clock) - wait->time.time_of_day + std::chrono::days(1)) % std::chrono::days(1);

  if (ago == Duration::zero() || ago > just_passed) return std::nullopt;
  const Time target = clock - ago + std::chrono::days(1);
  Finding warning =
      finding_on(statement, "clock-jump",
                 fmt::format("the clock is at {}, so this moves it by {}, to {}", time_text(clock),
                             duration_text(target - clock), time_text(target)),
                 "if that is meant, write the date too; the clock cannot go back");
  warning.severity = Severity::warning;
  return warning;
}

Finding finding_on_rejected(const State& state, const Job& job) {
  constexpr auto rules = spellings("undefined-class", "undefined-main", "undefined-deadline-type");
  const SiteRejection site_rejection =
      site_rejection_of(state.site, *job.definition, job.job_class).value_or(SiteRejection::no_main);
  Finding finding{.rule = std::string(rules.at(static_cast<std::size_t>(site_rejection))),
                  .file = *job.definition->file,
                  .span = {job.definition->line, 3},
                  .message = fmt::format("{} is rejected: {}", job_title(job), fault_of(state, job)),
                  .help = "correct the job or the site; `djc check --site` marks the card"};
  if (job.ending == Ending::duplicate) {
    const Job& namesake = state.jobs[job.cause];
    finding.rule = "duplicate-job";
    finding.message += fmt::format("{} of that name is still {} in {} {}", namesake.id(), namesake.state,
                                   job.definition->net ? "network" : "job group", job.net);
    finding.help = "rename one of them, or submit it when the first has ended";
    if (parent_of(*job.definition->file) != parent_of(*namesake.definition->file))
      finding.help +=
          "; if they are for different nights, give no PATH, and let djc.toml say so (`djc init` writes it)";
  }
  if (is_rejection_by_group(job.ending)) {
    finding.rule = "unknown-group";
    finding.help = job.ending == Ending::not_listed
                       ? "add a GJOB for it to the group"
                       : fmt::format("{}to run the job alone, remove its SCHEDULE statement",
                                     job.ending == Ending::no_group ? "submit the group first; or, " : "");
  }
  return finding;
}

Finding finding_on_rejected_group(const JobDefinition& group, const std::string& rejection) {
  const bool is_scan = group.defined_group->scan;
  return {.rule = is_scan ? "unknown-group" : "duplicate-job",
          .severity = is_scan ? Severity::warning : Severity::error,
          .file = *group.file,
          .span = {group.line, 3},
          .message = fmt::format("job group {} is not taken: {}", group.name, rejection),
          .help = is_scan ? "remove TYPE=SCAN, if its jobs should run"
                          : fmt::format("let the earlier group end, or end it with $C G'{}'", group.name)};
}

}  // namespace djc
