#pragma once

#include <cstdint>
#include <string>

#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

/// What `verify` can find. docs/verify.md defines them.
enum class Property : std::uint8_t {
  early_start,
  never_runs,
  stranded,
  race,
  rerun_early,
  rerun_stranded,
  claim,
  missing_data
};
constexpr auto words(Property /*tag*/) {
  return spellings("early-start", "never-runs", "stranded", "race", "rerun-early", "rerun-stranded", "claim",
                   "missing-data");
}

enum class ClaimKind : std::uint8_t {
  before,   ///< `other` has ended whenever `job` starts.
  needs,    ///< `other` has completed normally whenever `job` starts.
  never,    ///< No run starts both.
  always,   ///< `job` runs to its end in every run.
  ordered,  ///< If both start, `other` has ended by the time that `job` does. No user can ask this.
};

/// Something that the user says is true of every run.
struct Claim {
  ClaimKind kind = ClaimKind::always;
  QualifiedName job{};
  QualifiedName other{};
  std::string text{};
};

}  // namespace djc
