#include "cli/json/impact.hpp"

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/state_query.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/text/impact.hpp"
#include "parser/threads/workers.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

struct ImpactOptions {
  void declare(Usage& usage) {
    usage.value("JOB", "", job, job_argument,
                "A number, NAME or NET.NAME; with none, djc ranks all the jobs");
    answer.declare(usage);
    state.declare_with_what_ifs(usage);
    usage.number("-n", jobs_listed, "How many jobs to list in a ranking (default 20)");
  }

  std::optional<JobRef> job;
  AnswerOptions answer;
  StateOptions state;
  std::size_t jobs_listed = 20;
};

/// The abend that `impact` supposes has a code of its own.
Omissions tested_abend_codes(const State& state) {
  Omissions omissions;
  for (const GroupRun& group : state.groups.all()) {
    const auto tests_code = [&](GroupPlace job) {
      return group.coded().tests(job, ConditionTerm::Kind::abend_code);
    };
    if (!group.completed &&
        std::ranges::any_of(std::views::iota(GroupPlace{0}, group.coded().size()), tests_code))
      omissions.push_back({OmissionKind::abend_code, *group.definition->file, group.definition->line,
                           group.name().str(),
                           "a supposed abend has none of the codes that this group tests; try one with --if "
                           "'job NAME abends CODE'"});
  }
  return omissions;
}

Exit execute_impact(const ImpactOptions& options, Terminal& terminal) {
  const StateQuery query(options.state, options.answer, terminal, Scope::all);
  const State& present = query.state();
  Omissions unseen = query.session().unseen();
  merge(unseen, untimed_jobs(present));
  merge(unseen, tested_abend_codes(present));
  if (options.job) {
    const Impact impact = impact_of(present, *options.job);
    return query.answer(
        unseen, [&](JsonWriter& json) { write_impact(json.field("clock", present.clock), impact); },
        [&](Output& out) {
          warn_if_mostly_untimed(out, unseen, present.jobs.all().size());
          if (present.clock == default_clock && !impact.harm.deadlines.empty())
            out.line("The night is taken to start at 00:00; --clock gives another time.", Style::warning);
          print_impact(out, present, impact);
        });
  }
  TerminalObserver observer(terminal);
  const std::vector<HarmTotals> ranking =
      rank_by_harm(present, cores(), [&](std::size_t done, std::size_t all) {
        observer.on_progress([&] { return fmt::format("impact: {} of {} jobs", done, all); });
      });
  observer.on_progress_ended();
  return query.answer(
      unseen, [&](JsonWriter& json) { write_ranking(json.field("clock", present.clock), ranking); },
      [&](Output& out) { print_ranking(out, present, ranking, options.jobs_listed); });
}

}  // namespace

Subcommand impact_command() {
  return {"impact", "Say what the failure of a job would hold up, and by when to resubmit it",
          "djc impact PAYCALC", execute_impact};
}

}  // namespace djc
