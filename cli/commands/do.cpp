#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/state.hpp"
#include "cli/session/session.hpp"
#include "cli/text/log.hpp"
#include "cli/text/verdict.hpp"

namespace djc {
namespace {

/// Until a job waits, a `job` line is taken to be for one that is still to be submitted.
Omissions unseen_by_statements(const Session& session) {
  Omissions unseen = session.unseen();
  const bool any_waits = std::ranges::any_of(session.state().jobs.all(), &Job::unfinished);
  std::erase_if(unseen, [&](const Omission& one) {
    return one.kind == OmissionKind::odds || (one.kind == OmissionKind::line && !any_waits);
  });
  return unseen;
}

Omissions do_as_json(Session& session, const Statements& statements, Output& out) {
  JsonWriter json(out);
  JsonEvents events(json);
  session.listen(events);
  Omissions unseen;
  json.object([&] {
    json.key("events").array([&] { session.apply(statements); });
    json.field("clock", session.state().clock);
    write_replies(json, session.replies());
    write_tally(json, session.tally());
    write_unseen(json, unseen = unseen_by_statements(session));
  });
  return unseen;
}

Omissions do_as_text(Session& session, const Statements& statements, Output& out, const Options& options) {
  LogPrinter log(out);
  if (!options.quiet) session.listen(log);
  session.apply(statements);
  if (session.tally() != Tally()) print_tally(out, "Expectations", session.tally());
  if (!options.at_prompt) out.line("The clock is at " + time_text(session.state().clock) + ".", Style::faint);
  Omissions unseen = unseen_by_statements(session);
  warn_of_idle_lines(out, unseen);
  print_unseen(out, unseen);
  return unseen;
}

}  // namespace

Exit do_command(const Options& options, Terminal& terminal) {
  Statements statements = setup_statements(options, terminal);
  append(statements, read_statements(options.statements, "<command>", options, terminal));

  // Nothing has happened until it is committed.
  terminal.out.hold();
  Session session(options, terminal);
  session.answer_inquiries();
  session.open(store_path(options), Access::write);
  const Omissions unseen = options.json ? do_as_json(session, statements, terminal.out)
                                        : do_as_text(session, statements, terminal.out, options);
  session.commit();
  return strictly(session.exit(), unseen, options);
}

}  // namespace djc
