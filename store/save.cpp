#include "store/save.hpp"

#include <algorithm>

#include "store/rows/group_rows.hpp"
#include "store/rows/job_rows.hpp"
#include "store/rows/process_rows.hpp"
#include "store/rows/state_rows.hpp"

namespace djc {
namespace {

// For tables to which the engine only adds at the end, so that a row keeps its position.
template <typename Row>
void add_rows(SQLite::Database& database, std::span<const Row> before, std::span<const Row> after) {
  insert_for_each<Row>(database, after.subspan(before.size()),
                       [](const Row& row, auto& rows) { rows.add(row); });
}

template <typename Row>
void update_rows(SQLite::Database& database, std::span<const Row> before, std::span<const Row> after) {
  RowWriter<Row> writer(database);
  for (std::size_t i = 0; i < before.size(); ++i) {
    if (before[i] != after[i]) writer.write(after[i]);
  }
}

template <typename Row>
void replace_rows(SQLite::Database& database, const std::vector<Row>& rows) {
  database.exec(std::string("DELETE FROM ") + TableOf<Row>::name);
  RowWriter<Row> writer(database);
  for (const Row& row : rows) writer.write(row);
}

template <typename T>
bool differ(const T* before, const T* after) {
  return before == nullptr || after == nullptr ? before != after : *before != *after;
}

void delete_row(Query& query, auto key) {
  put(query, 1, key);
  query.exec();
  query.reset();
}

void save_settings(SQLite::Database& database, const State& before, const State& after) {
  const bool is_first = number_from(database, "SELECT count(*) FROM simulation") == 0;
  RowWriter<SimulationRow>(database).write({after.clock, after.moments, after.tally, after.defaults,
                                            after.site, after.internal_reader, after.date_form});
  for_each_list(
      [&](const auto& old_rows, const auto& rows) {
        if (is_first || old_rows != rows) replace_rows(database, rows);
      },
      before, after);
  RowWriter<ScriptRow> script(database);
  for (const ScriptLine& line : after.script.lines().subspan(before.script.lines().size())) {
    script.write(ScriptRow::of(line, false));
  }
  for (const ScriptLine& line :
       after.processes.script.lines().subspan(before.processes.script.lines().size()))
    script.write(ScriptRow::of(line, true));
  RowWriter<StepStartsRow> step_starts(database);
  for (const auto& [step, starts] : after.processes.step_starts) {
    const auto old = before.processes.step_starts.find(step);
    if (old == before.processes.step_starts.end() || old->second != starts)
      step_starts.write({step.str(), starts});
  }
}

void save_assumptions(SQLite::Database& database, const State& before, const State& after) {
  RowWriter<AssumptionRow> assumptions(database);
  for (const Assumption assumption : after.assumptions.used.list()) {
    const bool may_matter = after.assumptions.mattering.has(assumption);
    if (!before.assumptions.used.has(assumption) ||
        before.assumptions.mattering.has(assumption) != may_matter)
      assumptions.write({assumption, assumed_rule(assumption).rule, may_matter});
  }
  RowWriter<SwitchRow> switches(database);
  for (const Switch key : all_values<Switch>()) {
    if (SwitchRow::of(before, key) != SwitchRow::of(after, key)) switches.write(SwitchRow::of(after, key));
  }
  RowWriter<EdgeMark> marks(database);
  for (const EdgeMark& mark : after.networks.edge_marks) {
    if (!before.networks.edge_marks.contains(mark)) marks.write(mark);
  }
}

void save_agenda(SQLite::Database& database, const Agenda& before, const State& after) {
  RowWriter<PlanRow> plans(database);
  RowWriter<MeterRow> meters(database);
  RowWriter<EscalationRow> escalations(database);
  Query delete_plan(database, "DELETE FROM plans WHERE job = ?");
  Query delete_meters(database, "DELETE FROM meters WHERE job = ?");
  Query delete_escalation(database, "DELETE FROM escalations WHERE job = ?");
  for (const Job& job : after.jobs.all()) {
    if (const RunPlan* plan = after.agenda.plan_of(job.number); differ(before.plan_of(job.number), plan)) {
      delete_row(delete_meters, job.number);
      plan != nullptr ? plans.write(PlanRow::of(job.number, *plan)) : delete_row(delete_plan, job.number);
      for (const OutputMeter& meter : plan != nullptr ? plan->meters : std::span<const OutputMeter>())
        meters.write({job.number, meter});
    }
    if (const Escalation* steps = after.agenda.escalation_of(job.number);
        differ(before.escalation_of(job.number), steps)) {
      steps != nullptr ? escalations.write({job.number, *steps}) : delete_row(delete_escalation, job.number);
    }
  }
}

void save_completions(SQLite::Database& database, const std::set<SavedCompletion>& before,
                      const std::set<SavedCompletion>& after) {
  Query delete_saved(database, "DELETE FROM parked WHERE parked_order = ?");
  for (const SavedCompletion& saved : before) {
    if (!after.contains(saved)) delete_row(delete_saved, saved.order);
  }
  RowWriter<SavedCompletion> writer(database);
  for (const SavedCompletion& saved : after) {
    if (!before.contains(saved)) writer.write(saved);
  }
}

}  // namespace

void save_additions(SQLite::Database& database, const State& before, const State& after,
                    const SaveProgress& progress) {
  add_rows(database, before.networks.all(), after.networks.all());
  add_rows(database, before.networks.all_entries(), after.networks.all_entries());
  add_rows<NetrelArrival>(database, before.networks.netrel_arrivals, after.networks.netrel_arrivals);
  insert_processes(database, after.processes.all().subspan(before.processes.all().size()));
  RowWriter<FollowedRow> followed(database);
  const std::int64_t change = number_from(database, "SELECT max(id) FROM changes");
  for (const Fingerprint& message : after.followed.all().subspan(before.followed.all().size()))
    followed.write({message, change});
  constexpr std::size_t jobs_between_reports = 16'384;
  const std::span<const Job> jobs = after.jobs.all();
  for (std::size_t saved = before.jobs.all().size(); saved < jobs.size(); saved += jobs_between_reports) {
    if (progress) progress(saved);
    insert_jobs(database, jobs.subspan(saved, std::min(jobs_between_reports, jobs.size() - saved)));
  }
}

void save_changes(SQLite::Database& database, const State& before, const State& after) {
  save_settings(database, before, after);
  save_assumptions(database, before, after);
  update_rows(database, before.networks.all(), after.networks.all());
  update_rows(database, before.networks.all_entries(), after.networks.all_entries());
  update_jobs(database, before.jobs.all(), after.jobs.all());
  update_processes(database, before.processes.all(), after.processes.all());
  save_completions(database, before.networks.saved, after.networks.saved);
  save_groups(database, before.groups.all(), after.groups.all());
  save_agenda(database, before.agenda, after);
}

}  // namespace djc
