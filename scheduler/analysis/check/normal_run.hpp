#pragma once

#include <cstdint>
#include <vector>

#include "scheduler/analysis/design.hpp"

namespace djc {

/// What becomes of a design's members if every job ends normally, operator holds are released and external
/// counts come off. Wrong counts and cycles are taken as corrected, so that the faults behind them show too.
struct NormalRun {
  enum class Status : std::uint8_t {
    runs,
    on_recovery_branch,
    blocked,  ///< It is on the main path, but waits for a job that gives it nothing.
  };

  struct Job {
    Status status = Status::runs;
    bool flushed = false;
    bool flushes_itself = false;  ///< By its own NORMAL=F.
    bool is_root_cause = false;   ///< It stays held, and no job that stays held explains that.
    bool in_cycle = false;
    std::int32_t completions = 0;  ///< That reach it.
  };

  explicit NormalRun(const Design& design);

  Walk walk;
  std::vector<Job> jobs;
};

}  // namespace djc
