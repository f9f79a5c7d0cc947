#include "cli/json/processes.hpp"

#include "scheduler/model/control.hpp"
#include "scheduler/model/ids.hpp"

namespace djc {
namespace {

void write_settings(JsonWriter& json, const ControlStatement& settings) {
  json.key("settings").objects(settings.parameters, [&](const Parameter& setting) {
    json.field("keyword", setting.keyword).field("value", setting.coded);
  });
}

}  // namespace

void write_process(JsonWriter& json, const Process& process) {
  json.field("number", value_of(process.number))
      .field("name", process.name())
      .field("node", process.node)
      .field("snode", process.definition->snode);
  json.field("state", process.state())
      .field("phase", process.phase)
      .field("due", process.due)
      .field("started", process.started)
      .field("ended", process.ended);
  json.field("rc", process.rc)
      .field("by_job", process.by_job)
      .field_if(process.by_process != ProcessNumber::none, "by_process", value_of(process.by_process));
}

void write_process_definition(JsonWriter& json, const ProcessDefinition& process) {
  json.field("name", process.name)
      .field("file", process.file)
      .field("line", process.line)
      .field("snode", process.snode)
      .field_if(!process.fault.empty(), "fault", process.fault);
  write_settings(json, process.settings);
  json.key("steps").objects(process.steps, [&](const ProcessStep& step) {
    json.field("kind", step.kind)
        .field("label", step.label)
        .field("line", step.line)
        .field_if(step.kind >= StepKind::test, "target", step.target);
    write_settings(json, step.settings);
  });
}

}  // namespace djc
