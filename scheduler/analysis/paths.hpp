#pragma once

#include <cstddef>
#include <vector>

#include "scheduler/analysis/graph.hpp"

namespace djc {

/// For each pair, whether the edges lead from its first vertex to its second. It takes one pass for many
/// first vertices, over only the part of the graph between them and their seconds. So it is quickest if few
/// vertices are first. A path round a cycle may be missed.
std::vector<bool> have_paths(std::size_t vertices, const std::vector<Edge>& edges,
                             const std::vector<Edge>& pairs);

}  // namespace djc
