#pragma once

#include <cstddef>
#include <vector>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Where boxes of one size stand, and the arrows between them; in points, from the top left.
struct Layout {
  static constexpr int box_width = 112;
  static constexpr int box_height = 42;

  using Points = std::vector<int>;  ///< x and y by turns.

  std::vector<Points> centres;
  /// The control points of each arrow's curve. None for one that is left to go straight.
  std::vector<Points> curves;
};

/// Each group is kept together.
Layout place(std::size_t boxes, const std::vector<Edge>& arrows,
             const std::vector<std::vector<Vertex>>& groups);

}  // namespace djc
