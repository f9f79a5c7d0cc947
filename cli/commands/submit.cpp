#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/state.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/log.hpp"
#include "cli/text/summary.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/simulation/session.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "store/sql/access.hpp"

namespace djc {
namespace {

struct SubmitOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths, one_night_help);
    answer.declare(usage);
    store.declare(usage);
    input.declare_with_clock(usage);
    usage.flag("-q,--quiet", quiet, "Print only the summary");
  }

  std::vector<std::string> paths;
  AnswerOptions answer;
  StoreOptions store;
  InputOptions input;
  bool quiet = false;
};

Exit execute_submit(const SubmitOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal, options.answer.json);
  observer.answers_inquiries = true;
  const ReadSettings input = options.input.read(observer);
  Statements statements = input.setup;
  statements.push_back(submit_statement(options.paths, input));

  // Nothing has happened until it is committed.
  terminal.out.hold();
  Session session(input, observer);
  LogPrinter log(terminal.out);
  if (!options.quiet && !options.answer.json) session.listen(log);
  session.open(options.store.path(), Access::write_or_create);
  session.apply(statements);
  session.require_jobs(options.paths);
  const Omissions unseen = session.unseen();
  session.commit();

  const std::span<const Job> jobs = session.new_jobs();
  const auto write = [&](JsonWriter& json) {
    json.field("clock", session.state().clock);
    json.key("jobs").objects(jobs, [&](const Job& job) { write_job(json, session.state(), job); });
    write_replies(json, observer.replies);
  };
  give_answer(unseen, options.answer, terminal, write, [&](Output& out) {
    out.line("Read into " + options.store.path() + ", " + job_totals(jobs), Style::strong);
  });
  return exit_under_strict(exit_for(std::ranges::count(jobs, JobState::rejected, &Job::state) == 0), unseen,
                           options.answer);
}

}  // namespace

Subcommand submit_command() {
  return {"submit", "Read jobs into the store", "djc submit jcl/ --clock '2026-01-05 22:00'", execute_submit};
}

}  // namespace djc
