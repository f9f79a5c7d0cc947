#include <algorithm>

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/state.hpp"
#include "cli/session/session.hpp"
#include "cli/text/log.hpp"
#include "cli/text/summary.hpp"

namespace djc {

Exit submit_command(const Options& options, Terminal& terminal) {
  Statements statements = setup_statements(options, terminal);
  statements.push_back(submit_statement(options.paths));

  // Nothing has happened until it is committed.
  terminal.out.hold();
  Session session(options, terminal);
  session.answer_inquiries();
  LogPrinter log(terminal.out);
  if (!options.quiet && !options.json) session.listen(log);
  session.open(store_path(options), Access::write);
  session.apply(statements);
  session.require_jobs(options.paths);
  const Omissions unseen = session.unseen();
  session.commit();

  const std::span<const Job> jobs = session.new_jobs();
  const auto write = [&](JsonWriter& json) {
    json.field("clock", session.state().clock);
    json.key("jobs").objects(jobs, [&](const Job& job) { write_job(json, session.state(), job); });
    write_replies(json, session.replies());
  };
  give_answer(unseen, options, terminal, write, [&](Output& out) {
    out.line("Read into " + store_path(options) + ", " + job_totals(jobs), Style::strong);
  });
  return strictly(std::ranges::count(jobs, JobState::rejected, &Job::state) == 0 ? Exit::fine : Exit::no,
                  unseen, options);
}

}  // namespace djc
