#include "store/rows/step_rows.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include <sqlite3.h>

#include "store/rows/details.hpp"
#include "store/rows/step_json.hpp"

namespace djc {

struct JobStepRow {
  JobNumber job{};
  std::size_t position = 0;
  Step step{};
  std::optional<std::string> guard{};
};

struct StepLogicRow {
  JobNumber job{};
  bool submits = false;
  std::string logic{};
};

struct DataUseRow {
  JobNumber job{};
  std::size_t position = 0;
  DataUse use{};
};

struct StepResultRow {
  JobNumber job{};
  std::size_t position = 0;
  StepResult result{};
};

namespace {

bool is_well_formed(const std::vector<ConditionTerm>& condition) {
  int depth = 0;
  for (const ConditionTerm& term : condition) {
    if (term.kind != ConditionTerm::Kind::negation)
      depth += term.kind < ConditionTerm::Kind::negation ? 1 : -1;
    if (depth < 1) return false;
  }
  return depth == 1;
}

/// SQLite finds damage to the file, but not rows that are missing or altered.
bool agrees_with_itself(const EffectiveJob& job) {
  const auto is_step = [&](StepIndex step) { return step < job.steps.size(); };
  const auto is_place = [&](CardPlace place) { return place.member <= job.member_files.size(); };
  const auto is_before = [](std::optional<Clause> clause, std::size_t ifs) {
    return !clause || clause->statement < ifs;
  };
  return job.steps.size() <= max_steps &&
         std::ranges::all_of(job.steps,
                             [&](const Step& step) {
                               return is_place(step.place) && is_before(step.within, job.ifs.size());
                             }) &&
         std::ranges::all_of(job.ifs,
                             [&](const IfStatement& one) {
                               return is_well_formed(one.condition) &&
                                      is_before(one.within, static_cast<std::size_t>(&one - job.ifs.data()));
                             }) &&
         std::ranges::all_of(
             job.uses,
             [&](const DataUse& use) { return is_place(use.place) && (!use.step || is_step(*use.step)); }) &&
         std::ranges::all_of(job.submissions, is_step, &Submission::step) &&
         std::ranges::all_of(job.transfer_steps, is_step) &&
         std::ranges::all_of(job.unknown_data, is_place, &UnknownData::place);
}

[[noreturn]] void fail_on_steps() {
  throw SQLite::Exception("the steps of a job do not agree with each other", SQLITE_CORRUPT);
}

}  // namespace

template <>
struct TableOf<JobStepRow> {
  static constexpr const char* name = "steps";
  static void columns(auto visit, auto& row) {
    visit("job", row.job);
    visit("position", row.position);
    visit("step", row.step.name.step);
    visit("procstep", row.step.name.procstep);
    visit("program", row.step.program);
    visit("line", row.step.place.line);
    visit("member", row.step.place.member);
    visit("job_line", row.step.job_line);
    visit("is_unread_call", row.step.is_unread_call);
    visit("is_usual", row.step.is_usual);
    visit("guard", row.guard);
  }
};

template <>
struct TableOf<StepLogicRow> {
  static constexpr const char* name = "step_logic";
  static void columns(auto visit, auto& row) {
    visit("job", row.job);
    visit("submits", row.submits);
    visit("logic", row.logic);
  }
};

template <>
struct TableOf<DataUseRow> {
  static constexpr const char* name = "data_uses";
  static void columns(auto visit, auto& row) {
    visit("job", row.job);
    visit("position", row.position);
    visit("name", row.use.name);
    visit("step", row.use.step);
    visit("dd", row.use.dd);
    visit("line", row.use.place.line);
    visit("member", row.use.place.member);
    visit("generation", row.use.generation);
    visit("access", row.use.access);
    visit("sharing", row.use.sharing);
    visit("is_input", row.use.is_input);
  }
};

template <>
struct TableOf<StepResultRow> {
  static constexpr const char* name = "step_results";
  static void columns(auto visit, auto& row) {
    visit("job", row.job);
    visit("position", row.position);
    visit("fate", row.result.fate);
    visit("rc", row.result.outcome.rc);
    visit("abend", row.result.outcome.abend);
    visit("starts", row.result.start);
    visit("ends", row.result.end);
    visit("is_own_outcome", row.result.is_own_outcome);
    visit("is_logged", row.result.is_logged);
    visit("submitting_line", row.result.submitting_line);
  }
};

void insert_steps(SQLite::Database& database, std::span<const Job> jobs) {
  insert_for_each<JobStepRow>(database, jobs, [](const Job& job, auto& rows) {
    for (std::size_t index = 0; const Step& step : job.definition->effective().steps)
      rows.add(
          {job.number, index++, step, step.is_guarded() ? std::optional(guard_to_json(step)) : std::nullopt});
  });
  insert_for_each<StepLogicRow>(database, jobs, [](const Job& job, auto& rows) {
    if (const StepLogic& logic = job.definition->effective(); logic != StepLogic())
      rows.add({job.number, !logic.submissions.empty(), logic_to_json(logic)});
  });
  insert_for_each<DataUseRow>(database, jobs, [](const Job& job, auto& rows) {
    for (std::size_t index = 0; const DataUse& use : job.definition->effective().uses)
      rows.add({job.number, index++, use});
  });
  insert_for_each<StepResultRow>(database, jobs, [](const Job& job, auto& rows) {
    if (!job.step_results) return;
    for (std::size_t index = 0; const StepResult& result : *job.step_results)
      rows.add({job.number, index++, result});
  });
}

void update_step_results(SQLite::Database& database, std::span<const Job> before,
                         std::span<const Job> after) {
  RowWriter<StepResultRow> writer(database);
  for (std::size_t i = 0; i < before.size(); ++i) {
    const Job& job = after[i];
    if (job.step_results == before[i].step_results) continue;
    // A job has a result for every step, or for none.
    if (job.step_results) {
      for (std::size_t index = 0; const StepResult& result : *job.step_results)
        writer.write({job.number, index++, result});
    } else {
      Query remove(database, "DELETE FROM step_results WHERE job = ?");
      put(remove, 1, job.number);
      remove.exec();
    }
  }
}

struct StepRowReader::Readers {
  explicit Readers(SQLite::Database& database)
      : steps(database, "position"),
        logic(database, "job"),
        uses(database, "position"),
        results(database, "position") {}

  Details<JobStepRow> steps;
  Details<StepLogicRow> logic;
  Details<DataUseRow> uses;
  Details<StepResultRow> results;
  SharedEffectiveJob last;  ///< The next job may share it.
};

StepRowReader::StepRowReader(SQLite::Database& database) : readers_(std::make_unique<Readers>(database)) {}
StepRowReader::~StepRowReader() = default;

void StepRowReader::start(JobNumber first, JobNumber last) {
  readers_->steps.start(first, last);
  readers_->logic.start(first, last);
  readers_->uses.start(first, last);
  readers_->results.start(first, last);
}

SharedEffectiveJob StepRowReader::effective_job_of(JobNumber job) {
  EffectiveJob effective;
  readers_->steps.each_of(job, [&](JobStepRow row) {
    if (row.guard) guard_from_json(*row.guard, row.step);
    effective.steps.push_back(std::move(row.step));
  });
  readers_->logic.each_of(
      job, [&](const StepLogicRow& row) { static_cast<StepLogic&>(effective) = logic_from_json(row.logic); });
  readers_->uses.each_of(job, [&](DataUseRow row) { effective.uses.push_back(std::move(row.use)); });
  effective.derive_locks();
  if (!agrees_with_itself(effective)) fail_on_steps();
  SharedEffectiveJob& last = readers_->last;
  if (!last || *last != effective) last = std::make_shared<const EffectiveJob>(std::move(effective));
  return last;
}

std::shared_ptr<const StepResults> StepRowReader::results_of(JobNumber job) {
  StepResults results;
  readers_->results.each_of(job, [&](const StepResultRow& row) { results.push_back(row.result); });
  if (results.empty()) return nullptr;
  if (results.size() != readers_->last->steps.size()) fail_on_steps();
  return std::make_shared<const StepResults>(std::move(results));
}

}  // namespace djc
