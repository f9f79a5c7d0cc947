#include "cli/text/why.hpp"

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/answers.hpp"
#include "cli/session/session.hpp"
#include "cli/text/processes.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {

namespace {

/// For a name that no job has yet: a Process, or a job that one will submit.
std::optional<std::string> answer_for_unread(const JobDescriber& describer, const JobRef& ref) {
  const auto* name = std::get_if<QualifiedName>(&ref);
  if (name == nullptr || find_job(describer.present(), ref)) return std::nullopt;
  for (const ComingJob& coming : jobs_to_come(describer.present())) {
    if (coming.job.name == name->job)
      return fmt::format("{} has not been read. It {}.", name->job, coming_job_text(describer, coming));
  }
  const std::optional<Process> process = find_process(describer.present(), name->job);
  if (!process) return std::nullopt;
  return fmt::format(
      "Process {} {}.{}", name->job, process_text(describer, *process),
      process->state() == ProcessState::held ? fmt::format(" To go on:  process {} release", name->job) : "");
}

}  // namespace

Exit why_command(const Options& options, Terminal& terminal) {
  const JobRef job = job_argument(options.job);
  Session session(options, terminal);
  session.open_for_reading();

  const State& present = session.state();
  IgnoreEvents nobody;
  const State future = projected(present, nobody);
  const JobDescriber describer(present, future);
  const Omissions unseen = session.unseen();
  if (const std::optional<std::string> text = answer_for_unread(describer, job)) {
    give_answer(
        unseen, options, terminal,
        [&](JsonWriter& json) {
          json.field("clock", present.clock).field("job", std::nullopt).field("answer", *text);
        },
        [&](Output& out) { out.line(*text, Style::strong); });
  } else {
    const Explanation answer = explain(present, future, job);
    give_answer(
        unseen, options, terminal,
        [&](JsonWriter& json) { write_explanation(json.field("clock", present.clock), describer, answer); },
        [&](Output& out) { print_explanation(out, describer, answer); });
  }
  return strictly(session.exit(), unseen, options);
}

}  // namespace djc
