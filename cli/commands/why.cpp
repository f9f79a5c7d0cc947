#include "cli/text/why.hpp"

#include <optional>
#include <string>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/state_query.hpp"
#include "cli/json/answers.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/wording/explanation.hpp"
#include "cli/wording/job_describer.hpp"
#include "scheduler/analysis/why.hpp"
#include "scheduler/engine/engine.hpp"
#include "scheduler/model/event.hpp"
#include "scheduler/model/expectation.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"

namespace djc {
namespace {

struct WhyOptions {
  void declare(Usage& usage) {
    usage.value("JOB", "", job, job_argument, "A number, NAME or NET.NAME").required();
    answer.declare(usage);
    state.declare_with_what_ifs(usage);
  }

  JobRef job;
  AnswerOptions answer;
  StateOptions state;
};

Exit execute_why(const WhyOptions& options, Terminal& terminal) {
  const StateQuery query(options.state, options.answer, terminal);
  const State& present = query.state();
  const State future = projected(present);
  const JobDescriber describer(present, future);
  const Omissions unseen = query.session().unseen();

  if (const std::optional<std::string> text = answer_for_unread(describer, options.job)) {
    return query.answer(
        unseen,
        [&](JsonWriter& json) {
          json.field("clock", present.clock).field("job", std::nullopt).field("answer", *text);
        },
        [&](Output& out) { out.line(*text, Style::strong); });
  }
  const Explanation answer = explain(present, future, options.job);
  return query.answer(
      unseen,
      [&](JsonWriter& json) { write_explanation(json.field("clock", present.clock), describer, answer); },
      [&](Output& out) { print_explanation(out, describer, answer); });
}

}  // namespace

Subcommand why_command() {
  return {"why", "Say why a job waits or was flushed, and how to get it to run", "djc why PAYBANK",
          execute_why};
}

}  // namespace djc
