#pragma once

#include <cstdint>

#include <tsl/robin_map.h>

#include "scheduler/model/data_use.hpp"
#include "scheduler/model/job.hpp"

namespace djc {

/// D2: the data sets that the running jobs have. Each node has its own.
class DataLocks {
 public:
  void take(const Job& job) {
    for (const DataLock& lock : job.definition->effective().locks)
      holders_[on_node(job, lock)] += lock.is_exclusive ? -1 : 1;
  }

  /// Calls `on_free` for each data set that no job has afterwards.
  void release(const Job& job, auto on_free) {
    for (const DataLock& lock : job.definition->effective().locks) {
      const auto held = holders_.find(on_node(job, lock));
      if (!lock.is_exclusive && --held.value() > 0) continue;
      holders_.erase(held);
      on_free(lock);
    }
  }

  /// Whether a running job keeps this one from the data set.
  [[nodiscard]] bool is_denied(const Job& job, const DataLock& lock) const {
    const auto held = holders_.find(on_node(job, lock));
    return held != holders_.end() && (lock.is_exclusive || held->second < 0);
  }

 private:
  static std::uint64_t on_node(const Job& job, const DataLock& lock) {
    return static_cast<std::uint64_t>(lock.key) ^ job.node.hash();
  }

  tsl::robin_map<std::uint64_t, std::int32_t> holders_;  ///< How many share it; -1 if one has it alone.
};

}  // namespace djc
