#pragma once

#include <optional>
#include <vector>

#include "scheduler/state/state.hpp"

namespace djc {

/// When the job completed, or else the first later job of its name and NETID did.
std::optional<Time> work_done_at(const State& state, const Job& job);

/// M6
bool is_late(const State& state, const Job& job);

/// Jobs that are read further apart than this belong to different nights.
inline constexpr Duration longest_gap_in_night = std::chrono::hours(12);

/// Whether `later` is the very cards of `earlier` again, whose work is not done.
bool is_resubmission_of(const Job& earlier, const Job& later);

/// Whether a later job of the same name is a second try at the earlier one's work, and not the next night's.
/// It is if that work is not done, and it is resubmitted, or is read within 12 hours of the earlier one's
/// end.
bool is_second_try(const Job& earlier, const Job& later);

/// The jobs that no second try follows, in the order read. A rejected duplicate is no second try.
std::vector<const Job*> last_tries(const State& state);

}  // namespace djc
