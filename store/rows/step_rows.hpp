#pragma once

#include <memory>

#include "scheduler/model/job.hpp"
#include "store/sql/rows.hpp"

namespace djc {

// A job's effective job is kept in the tables steps, step_logic and data_uses; and its results in
// step_results.

class StepRowWriter {
 public:
  explicit StepRowWriter(SQLite::Database& database);
  ~StepRowWriter();

  void insert(const Job& job);
  void replace_results(const Job& job);

 private:
  struct Writers;
  std::unique_ptr<Writers> writers_;
};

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
