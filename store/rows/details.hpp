#pragma once

#include <optional>
#include <string>
#include <utility>

#include "scheduler/model/ids.hpp"
#include "store/sql/rows.hpp"

namespace djc {

/// Reads a table that has several rows for a job, in step with the jobs: one search serves a run of them.
template <typename Row>
class Details {
 public:
  Details(SQLite::Database& database, const std::string& order)
      : rows_(database, "WHERE job BETWEEN ? AND ? ORDER BY job, " + order) {}

  void start(JobNumber first, JobNumber last) {
    rows_.start(first, last);
    next_ = rows_.next();
  }

  void each_of(JobNumber job, auto take) {
    for (; next_ && next_->job <= job; next_ = rows_.next()) {
      if (next_->job == job) take(*std::move(next_));
    }
  }

 private:
  RowReader<Row> rows_;
  std::optional<Row> next_;
};

}  // namespace djc
