#include "cli/wording/processes.hpp"

#include "scheduler/model/format.hpp"
#include "scheduler/model/words.hpp"

namespace djc {
namespace {

std::string step_title(const ProcessStep& step) {
  return step.label.empty() ? std::string(word(step.kind)) : fmt::format("{} step {}", step.kind, step.label);
}

}  // namespace

std::string process_id(ProcessNumber number) { return fmt::format("PRC{:05}", value_of(number)); }

std::string phase_text(ProcessPhase phase) {
  switch (phase) {
    case ProcessPhase::held_for_call: return "held until there is a session with its SNODE";
    case ProcessPhase::held_in_error: return "held in error";
    case ProcessPhase::retained: return "retained in the hold queue";
    case ProcessPhase::queued: return "waiting for a session";
    default: return std::string(word(phase));
  }
}

std::string process_text(const JobDescriber& describer, const Process& process) {
  const std::string due = process.due ? describer.when(*process.due) : "";
  std::string last_run =
      process.rc && process.ended
          ? fmt::format("completed at {}, rc {}", describer.when(*process.ended), *process.rc)
          : "";
  if (process.phase == ProcessPhase::completed) return last_run;
  if (process.phase == ProcessPhase::running)
    return fmt::format("is running its {}, until {}", step_title(process.definition->steps[process.step]),
                       due);
  return (process.phase == ProcessPhase::timed ? "starts at " + due : "is " + phase_text(process.phase)) +
         (last_run.empty() || !process.unfinished() ? "" : "; it last " + last_run);
}

std::string coming_job_text(const JobDescriber& describer, const ComingJob& coming) {
  const std::string after = coming.after ? ", after its " + step_title(*coming.after) : "";
  if (coming.needs_release)
    return fmt::format("would be submitted by Process {}{}, but a Process is held", coming.process.name(),
                       after);
  return fmt::format("will be submitted at {} by Process {}{}", describer.when(coming.job.read),
                     coming.process.name(), after);
}

}  // namespace djc
