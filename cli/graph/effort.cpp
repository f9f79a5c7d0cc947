#include "cli/graph/effort.hpp"

#include <algorithm>

namespace djc {

std::string_view layout_effort(std::size_t size) {
  return size < 600 ? "" : " splines=line mclimit=0.05 nslimit=0.05 nslimit1=0.5 remincross=false";
}

std::vector<int> columns_of(std::size_t boxes, const std::vector<Edge>& arrows) {
  const Adjacency onward(boxes, arrows);
  const Walk walk = walk_depth_first(onward);
  std::vector<int> column(boxes);
  for (const Vertex from : walk.order) {
    for (const Vertex to : onward[from])
      column[to] = std::max(column[to], walk.goes_forward(from, to) ? column[from] + 1 : 0);
  }
  return column;
}

std::vector<Edge> arrows_to_lay_out(std::size_t boxes, const std::vector<Edge>& arrows) {
  const std::vector<int> column = columns_of(boxes, arrows);
  const auto span = [&](const Edge& arrow) {
    return static_cast<std::size_t>(std::abs(column[arrow.second] - column[arrow.first]));
  };
  std::vector<Edge> by_span = arrows;
  std::ranges::stable_sort(by_span, {}, span);
  // The first short arrow into each box gives it its column.
  std::vector<bool> is_tied(boxes);
  std::vector<Edge> kept;
  std::size_t spent = 0;
  for (const Edge& arrow : by_span) {
    const bool ties = span(arrow) == 1 && !is_tied[arrow.second];
    if (ties) is_tied[arrow.second] = true;
    if (!ties) spent += span(arrow);
    if (ties || spent < 1500) kept.push_back(arrow);
  }
  std::ranges::sort(kept);
  return kept;
}

}  // namespace djc
