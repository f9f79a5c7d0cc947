#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/state_query.hpp"
#include "cli/json/state.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/summary.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/state/lookup.hpp"
#include "store/scope.hpp"

namespace djc {
namespace {

struct StatusOptions {
  void declare(Usage& usage) {
    usage.text("JOB", "", job, "Only this job: a number, NAME, NET.NAME, or a pattern such as 'PAY*'");
    answer.declare(usage);
    state.declare(usage);
    declare_net(usage, selection.net);
    usage
        .list("--state", "STATE", selection.states, "Only the jobs in this state, such as held",
              state_argument)
        .split_at_commas();
  }

  AnswerOptions answer;
  StateOptions state;
  std::string job;
  JobSelection selection;
};

/// A name stands for all its runs.
JobSelection selection_of(const StatusOptions& options, const State& state) {
  JobSelection selection = options.selection;
  if (options.job.empty()) return selection;
  if (options.job.find('*') != std::string::npos) {
    selection.pattern = pattern_argument(options.job);
    return selection;
  }
  const JobRef ref = job_argument(options.job);
  const auto* name = std::get_if<QualifiedName>(&ref);
  if (name != nullptr && !jobs_named(state, name->job).empty()) {
    selection.pattern = pattern_argument(options.job);
  } else {
    selection.number = require_job(state, ref).number;
  }
  return selection;
}

Exit execute_status(const StatusOptions& options, Terminal& terminal) {
  const StateQuery query(options.state, options.answer, terminal, Scope::all);
  query.session().require_network(options.selection.net);
  const JobSelection selection = selection_of(options, query.state());
  return query.answer(
      query.session().unseen(), [&](JsonWriter& json) { write_state(json, query.state(), selection); },
      [&](Output& out) { print_status(out, query.state(), selection); });
}

}  // namespace

Subcommand status_command() {
  return {"status", "List the jobs and networks", "djc status --net PAYROLL", execute_status};
}

}  // namespace djc
