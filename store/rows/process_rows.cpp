#include "store/rows/process_rows.hpp"

#include <utility>

#include "store/rows/value_json.hpp"
#include "store/sql/rows.hpp"

namespace djc {

struct ProcessRow {
  Process process{};
  ProcessDefinition coded{};
  ProcessState state{};  ///< For queries; it follows from the phase.
  std::string codes{};
  std::string settings{};
};

struct ProcessStepRow {
  ProcessNumber process{};
  std::size_t position = 0;
  ProcessStep step{};
  std::string settings{};
};

template <>
struct TableOf<ProcessRow> {
  static constexpr const char* name = "processes";
  static void columns(auto visit, auto& row) {
    visit("number", row.process.number);
    visit("name", row.coded.name);
    visit("node", row.process.node);
    visit("state", row.state);
    visit("phase", row.process.phase);
    visit("due", row.process.due);
    visit("started", row.process.started);
    visit("ended", row.process.ended);
    visit("step", row.process.step);
    visit("codes", row.codes);
    visit("step_rc", row.process.step_outcome.rc);
    visit("step_abend", row.process.step_outcome.abend);
    visit("rc", row.process.rc);
    visit("session", row.process.session);
    visit("by_job", row.process.by_job);
    visit("by_process", row.process.by_process);
    visit("awaited_until", row.process.awaited_until);
    visit("file", row.coded.file);
    visit("line", row.coded.line);
    visit("snode", row.coded.snode);
    visit("hold", row.coded.hold);
    visit("retain", row.coded.retain);
    visit("start_date", row.coded.start.date);
    visit("start_weekday", row.coded.start.weekday);
    visit("start_days", row.coded.start.days_ahead);
    visit("start_time", row.coded.start.time);
    visit("priority", row.coded.priority);
    visit("class", row.coded.session_class);
    visit("requeue", row.coded.requeue);
    visit("max_delay", row.coded.max_delay);
    visit("settings", row.settings);
  }
};

template <>
struct TableOf<ProcessStepRow> {
  static constexpr const char* name = "process_steps";
  static void columns(auto visit, auto& row) {
    visit("process", row.process);
    visit("position", row.position);
    visit("kind", row.step.kind);
    visit("label", row.step.label);
    visit("line", row.step.line);
    visit("settings", row.settings);
    visit("jobs", row.step.jobs);
    visit("on_snode", row.step.on_snode);
    visit("tested", row.step.tested);
    visit("comparison", row.step.comparison);
    visit("value", row.step.value);
    visit("target", row.step.target);
  }
};

namespace {

/// Keywords and values by turns.
std::string json_of(const ControlStatement& settings) {
  Subparameters list;
  for (const Parameter& setting : settings.parameters)
    list.insert(list.end(), {setting.keyword, setting.coded});
  return to_json(list);
}

ControlStatement settings_in(const std::string& json) {
  ControlStatement settings{Verb::transfer};
  const Subparameters list = std::get<Subparameters>(value_from_json(json));
  for (std::size_t i = 0; i + 1 < list.size(); i += 2) {
    const auto& value = std::get<std::string>(list[i + 1]);
    settings.parameters.push_back({std::get<std::string>(list[i]), value, value});
  }
  return settings;
}

ProcessRow row_for(const Process& process) {
  return {process, *process.definition, process.state(),
          to_json(Subparameters(process.codes.begin(), process.codes.end())),
          json_of(process.definition->settings)};
}

}  // namespace

void insert_processes(SQLite::Database& database, std::span<const Process> processes) {
  if (processes.empty()) return;
  RowWriter<ProcessRow> rows(database);
  RowWriter<ProcessStepRow> steps(database);
  for (const Process& process : processes) {
    rows.write(row_for(process));
    std::size_t position = 0;
    for (const ProcessStep& step : process.definition->steps)
      steps.write({process.number, position++, step, json_of(step.settings)});
  }
}

void update_processes(SQLite::Database& database, std::span<const Process> before,
                      std::span<const Process> after) {
  if (before.empty()) return;
  RowWriter<ProcessRow> rows(database);
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (before[i] != after[i]) rows.write(row_for(after[i]));
  }
}

void read_processes(SQLite::Database& database, const std::string& clauses,
                    const std::function<void(Process)>& take, std::optional<Name> name) {
  RowReader<ProcessStepRow> steps(database, "WHERE process = ? ORDER BY position");
  const auto restore = [&](ProcessRow row) {
    row.coded.settings = settings_in(row.settings);
    const auto add = [&](ProcessStepRow one) {
      one.step.settings = settings_in(one.settings);
      row.coded.steps.push_back(std::move(one.step));
    };
    steps.each(add, row.process.number);
    const Value codes = value_from_json(row.codes);
    for (const Subparameter& code : std::get<Subparameters>(codes))
      row.process.codes.push_back(static_cast<std::int32_t>(std::get<std::int64_t>(code)));
    row.process.definition = std::make_shared<const ProcessDefinition>(std::move(row.coded));
    take(std::move(row.process));
  };
  RowReader<ProcessRow> rows(database, clauses);
  name ? rows.each(restore, *name) : rows.each(restore);
}

}  // namespace djc
