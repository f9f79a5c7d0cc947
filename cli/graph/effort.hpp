#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

// What keeps the layout of a large graph quick.

/// Graphviz takes minutes over more boxes than this.
inline constexpr std::size_t most_drawn = 2000;

inline constexpr double points_per_inch = 72;

/// Graph attributes that trade beauty for time, each after a blank, for so many boxes and arrows.
std::string_view layout_effort(std::size_t size);

/// For each box, the first column in which it stands to the right of its predecessors.
std::vector<int> columns_of(std::size_t boxes, const std::vector<Edge>& arrows);

/// Graphviz's time goes on the columns that arrows cross, so the longest are left out of a large graph.
/// Sorted.
std::vector<Edge> arrows_to_lay_out(std::size_t boxes, const std::vector<Edge>& arrows);

}  // namespace djc
