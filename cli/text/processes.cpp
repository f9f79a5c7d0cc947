#include "cli/text/processes.hpp"

#include <string>

#include "cli/text/section.hpp"
#include "cli/wording/job_describer.hpp"
#include "cli/wording/processes.hpp"
#include "scheduler/model/control.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {
namespace {

void put_settings(Output& out, const ControlStatement& settings) {
  for (const Parameter& setting : settings.parameters)
    out.put(fmt::format("{}{}{} ", setting.keyword, setting.coded.empty() ? "" : "=", setting.coded));
  out.line();
}

}  // namespace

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
                   : fmt::format("{} {} {}, else go to {}", process.steps[step.tested].label, step.comparison,
                                 step.value, target));
    }
  }
}

}  // namespace djc
