#pragma once

#include <cstdint>

#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

/// A message of a system log that tells of a job's start or end.
struct LogMessage {
  /// The first three are starts, the most exact last.
  enum class Id : std::uint8_t {
    iat2000,
    hasp373,
    ief403i,
    ief404i,
    ief450i,
    ief453i,
    hasp395,
    iefc452i,
    ief452i
  };

  Id id{};
  Time time{};  ///< A log with no dates is put on days of its own.
  Name job{};
  Name job_id{};  ///< J0000418, if the line has it.
  bool failed = false;

  [[nodiscard]] bool is_start() const { return id <= Id::ief403i; }
  /// A JCL error has kept the job from starting.
  [[nodiscard]] bool says_not_run() const { return id >= Id::iefc452i; }
};

}  // namespace djc
