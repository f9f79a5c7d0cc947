#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "scheduler/state/state.hpp"

namespace djc {

enum class Punctuality : std::uint8_t { met, missed, will_meet, will_miss };
constexpr auto words(Punctuality /*tag*/) { return spellings("met", "missed", "will-meet", "will-miss"); }

struct DeadlineReport {
  Job job{};  ///< One that is never submitted has no number.
  Time deadline{};
  Punctuality verdict = Punctuality::met;
  std::optional<Time> done{};  ///< When it, or a rerun, completed or will; none if none will.

  /// Negative if it is late.
  [[nodiscard]] std::optional<Duration> margin() const {
    return done ? std::optional(deadline - *done) : std::nullopt;
  }
};

/// The deadline of an ended job is news for this long, and `next` goes on showing it.
inline constexpr Duration ended_deadline_shown_for = std::chrono::days(1);

/// By deadline. `future` is `present` run to its end. Ended jobs that were due by `since` are left out, and
/// so are the jobs of other NETIDs, unless `net` is empty.
std::vector<DeadlineReport> report_deadlines(const State& present, const State& future, Name net, Time since);

/// Of every job, or of those of one NETID.
std::vector<DeadlineReport> report_all_deadlines(const State& state, Name net = {});

}  // namespace djc
