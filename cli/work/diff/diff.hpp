#pragma once

#include "cli/results/diff.hpp"
#include "cli/work/diff/version.hpp"

namespace djc {

/// Compares each night with its namesake. `timeout` is for each proof, and for each search for lost order.
/// Throws Error if only one side has several nights.
DiffResult compare_versions(const Version& before, const Version& after, Duration timeout,
                            Observer& observer);

}  // namespace djc
