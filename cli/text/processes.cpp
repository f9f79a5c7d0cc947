#include "cli/text/processes.hpp"

#include "cli/text/section.hpp"

namespace djc {
namespace {

std::string step_title(const ProcessStep& step) {
  return step.label.empty() ? std::string(word(step.kind)) : fmt::format("{} step {}", step.kind, step.label);
}

void put_settings(Output& out, const ControlStatement& settings) {
  for (const Parameter& setting : settings.parameters)
    out.put(fmt::format("{}{}{} ", setting.keyword, setting.coded.empty() ? "" : "=", setting.coded));
  out.line();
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

void print_processes(Output& out, const State& present, const State& future, bool with_ended) {
  const JobDescriber describer(present, future);
  Section section(out, "Processes");
  for (const Process& fate : future.processes.all()) {
    const Process* now = present.processes.contains(fate.number) ? &present.processes[fate.number] : nullptr;
    if (now != nullptr && !now->unfinished() && !with_ended) continue;
    section.item()
        .column(process_id(fate.number), 8, Style::faint)
        .column(fate.name().str(), Name::max_length)
        .column(fate.definition->snode.str(), Name::max_length + 1);
    out.put(now != nullptr ? process_text(describer, *now) : "will be submitted");
    if (now != nullptr && *now == fate) {
      out.line();
    } else if (fate.rc && fate.ended && fate.ended >= present.clock) {
      out.line(fmt::format("; will complete at {}, rc {}", describer.when(*fate.ended), *fate.rc));
    } else {
      out.line("; will be left " + phase_text(fate.phase));
    }
  }
}

std::string coming_job_text(const JobDescriber& describer, const ComingJob& coming) {
  const std::string after = coming.after ? ", after its " + step_title(*coming.after) : "";
  if (coming.needs_release)
    return fmt::format("would be submitted by Process {}{}, but a Process is held", coming.process.name(),
                       after);
  return fmt::format("will be submitted at {} by Process {}{}", describer.when(coming.job.read),
                     coming.process.name(), after);
}

void print_process_definition(Output& out, const ProcessDefinition& process) {
  out.column(process.name.str(), Name::max_length + 1, Style::strong)
      .line(fmt::format("{}:{}, a Process", process.file, process.line));
  put_settings(out.put("  ").column("", 8).column("PROCESS", 8, Style::faint), process.settings);
  for (const ProcessStep& step : process.steps) {
    out.put("  ").column(step.label.str(), 8).column(word(step.kind), 8, Style::faint);
    const std::string target = step.target < process.steps.size()
                                   ? fmt::format("line {}", process.steps[step.target].line)
                                   : "the end";
    if (step.kind < StepKind::test) {
      put_settings(out, step.settings);
    } else {
      out.line(step.kind == StepKind::jump
                   ? target
                   : fmt::format("{} {} {}, else on to {}", process.steps[step.tested].label, step.comparison,
                                 step.value, target));
    }
  }
}

}  // namespace djc
