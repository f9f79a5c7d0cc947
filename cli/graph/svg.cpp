#include "cli/graph/svg.hpp"

#include <algorithm>
#include <cstddef>
#include <sstream>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "cli/graph/effort.hpp"
#include "cli/graph/graphviz.hpp"
#include "cli/graph/languages.hpp"
#include "cli/wording/diagram_labels.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// In the coordinates of Graphviz's SVG.
struct DrawnBox {
  double x = 0;
  double y = 0;
  double width = 0;
};

std::vector<DrawnBox> drawn_boxes(const std::string& plain, std::size_t count) {
  std::vector<DrawnBox> boxes(count);
  std::istringstream lines(plain);
  for (std::string line; std::getline(lines, line);) {
    constexpr std::string_view opening = "node j";
    if (!line.starts_with(opening)) continue;
    std::istringstream words(line.substr(opening.size()));
    std::size_t index = 0;
    DrawnBox box;
    words >> index >> box.x >> box.y >> box.width;
    boxes.at(index) = {box.x * points_per_inch, -box.y * points_per_inch, box.width * points_per_inch};
  }
  return boxes;
}

std::string straight_arrow(const Diagram& diagram, Edge arrow, const std::vector<DrawnBox>& boxes) {
  const DrawnBox& from = boxes[arrow.first];
  const DrawnBox& to = boxes[arrow.second];
  const double start = from.x + from.width / 2;
  const double end = to.x - to.width / 2;
  const std::string label = arrow_label(diagram, arrow);
  const std::string text =
      label.empty()
          ? ""
          : fmt::format(
                R"(<text x="{:.1f}" y="{:.1f}" font-family="Helvetica,sans-Serif" font-size="9">{}</text>)",
                (start + end) / 2, (from.y + to.y) / 2, label);
  return fmt::format(
             R"svg(<g class="edge"><title>j{}&#45;&gt;j{}</title><path stroke="gray" {}marker-end="url(#head)" d="M{:.1f},{:.1f}L{:.1f},{:.1f}"/>{}</g>)svg",
             arrow.first, arrow.second, diagram.is_netrel(arrow) ? R"(stroke-dasharray="5,2" )" : "", start,
             from.y, end, to.y, text) +
         '\n';
}

}  // namespace

std::string svg_of(const Diagram& diagram, Name home) {
  if (diagram.boxes.size() > most_drawn)
    throw Error(
        fmt::format("SVG is drawn for at most {} jobs, and these are {}", most_drawn, diagram.boxes.size()),
        "choose a part with --net or --around");
  const std::vector<Edge> routed = arrows_to_lay_out(diagram.boxes.size(), diagram.arrows);
  if (routed.size() == diagram.arrows.size()) return run_graphviz(dot_of(diagram, home), {"svg"}).front();

  Diagram sparse = diagram;
  sparse.arrows = routed;
  std::vector<std::string> drawings = run_graphviz(dot_of(sparse, home), {"svg", "plain"});
  const std::vector<DrawnBox> boxes = drawn_boxes(drawings.back(), diagram.boxes.size());
  std::string arrows =
      R"(<marker id="head" markerWidth="9" markerHeight="7" refX="9" refY="3.5" orient="auto">)"
      R"(<path d="M0,0L9,3.5L0,7z" fill="gray"/></marker>)"
      "\n";
  for (const Edge& arrow : diagram.arrows) {
    if (!std::ranges::binary_search(routed, arrow)) arrows += straight_arrow(diagram, arrow, boxes);
  }
  return drawings.front().insert(drawings.front().rfind("</g>"), arrows);
}

}  // namespace djc
