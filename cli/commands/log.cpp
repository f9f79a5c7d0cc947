#include "cli/text/log.hpp"

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/state.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/work/event_selection.hpp"
#include "cli/work/simulation/session.hpp"
#include "scheduler/model/event.hpp"
#include "store/sql/access.hpp"

namespace djc {
namespace {

struct LogOptions {
  void declare(Usage& usage) {
    usage.value("JOB", "", selection.job, job_argument, "Only this job: a number, NAME or NET.NAME");
    declare_json(usage, json);
    store.declare(usage);
    declare_net(usage, selection.net);
    usage.value("--job", "JOB", selection.job, job_argument, "The same as JOB").excludes("JOB");
    usage.number("-n", selection.last, "Only the last N events");
  }

  bool json = false;
  StoreOptions store;
  EventSelection selection;
};

Exit execute_log(const LogOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal);
  Session session({}, observer);
  session.open(options.store.path(), Access::read);
  session.require_network(options.selection.net);
  const auto give_events = [&](EventSink&& sink) {
    read_selected_events(session.store(), session.state(), options.selection, sink);
  };

  if (options.json) {
    write_json(terminal, [&](JsonWriter& json) {
      json.field("clock", session.state().clock).key("events").array([&] { give_events(JsonEvents(json)); });
    });
  } else {
    give_events(LogPrinter(terminal.out));
  }
  return Exit::fine;
}

}  // namespace

Subcommand log_command() { return {"log", "List the events", "djc log PAYBANK", execute_log}; }

}  // namespace djc
