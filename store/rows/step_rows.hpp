#pragma once

#include <memory>
#include <span>

#include "scheduler/model/job.hpp"
#include "store/sql/rows.hpp"

namespace djc {

// A job's effective job is kept in the tables steps, step_logic and data_uses; and its results in
// step_results.

void insert_steps(SQLite::Database& database, std::span<const Job> jobs);
/// Those that differ from what they were.
void update_step_results(SQLite::Database& database, std::span<const Job> before, std::span<const Job> after);

/// Reads in step with the jobs, whose numbers must rise.
class StepRowReader {
 public:
  explicit StepRowReader(SQLite::Database& database);
  ~StepRowReader();

  void start(JobNumber first, JobNumber last);
  /// A job from a store of format 1 has no steps.
  SharedEffectiveJob effective_job_of(JobNumber job);
  /// To be called after that.
  std::shared_ptr<const StepResults> results_of(JobNumber job);

 private:
  struct Readers;
  std::unique_ptr<Readers> readers_;
};

}  // namespace djc
