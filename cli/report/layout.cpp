#include "cli/report/layout.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <sstream>
#include <string>
#include <utility>

#include <fmt/ranges.h>

#include "cli/graph/effort.hpp"
#include "cli/graph/graphviz.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

Layout::Points take_points(std::istream& words, std::size_t count, double height) {
  Layout::Points points;
  for (double x = 0, y = 0; count > 0 && words >> x >> y; --count) {
    points.push_back(static_cast<int>(std::lround(x * points_per_inch)));
    points.push_back(static_cast<int>(std::lround((height - y) * points_per_inch)));
  }
  return points;
}

/// Each group has rows of its own, below the last, and every arrow goes straight.
Layout place_in_columns(std::size_t boxes, const std::vector<Edge>& arrows,
                        std::vector<std::vector<Vertex>> groups) {
  constexpr int column_width = Layout::box_width + 48;
  constexpr int row_height = Layout::box_height + 16;
  if (groups.empty()) {
    groups.emplace_back(boxes);
    std::iota(groups.front().begin(), groups.front().end(), 0);
  }
  const std::vector<int> columns = columns_of(boxes, arrows);
  Layout layout{std::vector<Layout::Points>(boxes), std::vector<Layout::Points>(arrows.size())};
  int first_row = 1;
  for (const std::vector<Vertex>& group : groups) {
    std::map<int, int> filled;
    int rows = 0;
    for (const Vertex box : group) {
      const int row = filled[columns[box]]++;
      layout.centres[box] = {columns[box] * column_width + column_width / 2, (first_row + row) * row_height};
      rows = std::max(rows, row + 1);
    }
    first_row += rows + 1;
  }
  return layout;
}

}  // namespace

Layout place(std::size_t boxes, const std::vector<Edge>& arrows,
             const std::vector<std::vector<Vertex>>& groups) {
  if (!has_graphviz()) return place_in_columns(boxes, arrows, groups);
  std::string dot = fmt::format(
      "digraph {{ graph [rankdir=LR nodesep=0.22 ranksep=0.36{}] node [shape=box label=\"\" fixedsize=true "
      "width={} height={}] edge [arrowhead=none]\n",
      layout_effort(boxes + arrows.size()), Layout::box_width / points_per_inch,
      Layout::box_height / points_per_inch);
  for (const std::vector<Vertex>& group : groups)
    dot += fmt::format("subgraph cluster_{} {{ margin=24 {} }}\n", group.front(), fmt::join(group, " "));
  for (Vertex box = 0; box < boxes; ++box) dot += fmt::format("{} ", box);
  for (const auto& [from, to] : arrows_to_lay_out(boxes, arrows)) dot += fmt::format("{}->{}\n", from, to);

  Layout layout{std::vector<Layout::Points>(boxes), {}};
  std::map<Edge, Layout::Points> curves;
  std::istringstream lines(run_graphviz(dot + "}", {"plain"}).front());
  double height = 0;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string kind;
    Edge ends;
    std::size_t count = 0;
    words >> kind;
    // Its scale, width and height.
    if (kind == "graph") words >> height >> height >> height;
    if (kind == "node" && words >> ends.first) layout.centres.at(ends.first) = take_points(words, 1, height);
    if (kind == "edge" && words >> ends.first >> ends.second >> count)
      curves[ends] = take_points(words, count, height);
  }
  for (const Edge& arrow : arrows) layout.curves.push_back(std::move(curves[arrow]));
  return layout;
}

}  // namespace djc
