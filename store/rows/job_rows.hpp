#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "scheduler/model/job.hpp"
#include "store/sql/rows.hpp"

namespace djc {

// A job is kept in the tables jobs, edges and parameters, and in those of its steps.

void insert_jobs(SQLite::Database& database, std::span<const Job> jobs);
/// Those that differ from what they were. Their cards cannot have changed, so only their state is written.
void update_jobs(SQLite::Database& database, std::span<const Job> before, std::span<const Job> after);

class JobRowReader {
 public:
  explicit JobRowReader(SQLite::Database& database);
  ~JobRowReader();

  using Take = std::function<void(Job)>;
  void each_between(JobNumber first, JobNumber last, const Take& take);
  /// Once each and in rising order, however they are given.
  void each_of(std::vector<JobNumber> numbers, const Take& take);

 private:
  struct Readers;
  std::unique_ptr<Readers> readers_;
};

/// As State::follows_log.
bool follows_log(SQLite::Database& database);

}  // namespace djc
