#pragma once

#include <span>

#include "scheduler/analysis/verify/search.hpp"

namespace djc {

/// The time of a search grows with the square of its jobs. So this cuts a large scope into parts, and answers
/// the questions of one property that a part can answer alone. It does nothing unless the jobs are ordered by
/// their counts alone, with no cycle. Throws OutOfTime.
void search_in_parts(const Topology& topology, const NightWithNoAbend& night, const JobSet& scope,
                     std::span<Question* const> questions, SearchBounds bounds,
                     const ShouldStop& should_stop);

}  // namespace djc
