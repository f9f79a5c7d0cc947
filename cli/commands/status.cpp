#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/state_query.hpp"
#include "cli/json/state.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/summary.hpp"
#include "scheduler/model/name.hpp"
#include "store/scope.hpp"

namespace djc {
namespace {

struct StatusOptions {
  void declare(Usage& usage) {
    answer.declare(usage);
    state.declare(usage);
    declare_net(usage, net);
  }

  AnswerOptions answer;
  StateOptions state;
  Name net;
};

Exit execute_status(const StatusOptions& options, Terminal& terminal) {
  const StateQuery query(options.state, options.answer, terminal, Scope::all);
  query.session().require_network(options.net);
  return query.answer(
      query.session().unseen(), [&](JsonWriter& json) { write_state(json, query.state(), options.net); },
      [&](Output& out) { print_status(out, query.state(), options.net); });
}

}  // namespace

Subcommand status_command() {
  return {"status", "List the jobs and networks", "djc status --net PAYROLL", execute_status};
}

}  // namespace djc
