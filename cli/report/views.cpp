#include "cli/report/views.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <numeric>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "cli/graph/effort.hpp"
#include "cli/report/layout.hpp"
#include "cli/wording/diagram_labels.hpp"
#include "scheduler/analysis/graph.hpp"

namespace djc {
namespace {

void write_layout(JsonWriter& json, const Layout& layout, const std::vector<Edge>& arrows,
                  const std::function<std::string(Edge)>& label) {
  json.field("centres", layout.centres);
  auto curve = layout.curves.begin();
  json.key("arrows").objects(arrows, [&](Edge arrow) {
    json.field("from", arrow.first)
        .field("to", arrow.second)
        .field("label", label(arrow))
        .field("curve", *curve++);
  });
}

void write_jobs_view(JsonWriter& json, const Diagram& whole, const std::vector<Vertex>& boxes,
                     const std::string& title) {
  const Diagram part = whole.part(boxes);
  std::vector<std::vector<Vertex>> groups = part.groups();
  if (groups.size() == 1) groups.clear();
  json.object([&] {
    json.field("title", title).field("overview", false).field("items", boxes);
    write_layout(json, place(boxes.size(), part.arrows, groups), part.arrows,
                 [&](Edge arrow) { return arrow_label(part, arrow); });
  });
}

/// Each network is shown by its first job.
void write_overview(JsonWriter& json, const Diagram& diagram, std::span<const std::vector<Vertex>> groups) {
  std::vector<Vertex> firsts;
  std::map<Vertex, Vertex> group_of;
  for (const std::vector<Vertex>& group : groups) {
    for (const Vertex box : group) group_of[box] = static_cast<Vertex>(firsts.size());
    firsts.push_back(group.front());
  }
  std::set<Edge> links;
  for (const auto& [from, to] : diagram.arrows) {
    if (diagram.is_netrel({from, to}) && group_of.contains(from) && group_of.contains(to))
      links.emplace(group_of[from], group_of[to]);
  }
  const std::vector<Edge> arrows(links.begin(), links.end());
  json.object([&] {
    json.field("title", "All networks").field("overview", true).field("items", firsts);
    write_layout(json, place(firsts.size(), arrows, {}), arrows, [](Edge /*arrow*/) { return ""; });
  });
}

}  // namespace

void write_views(JsonWriter& json, const Diagram& diagram, Name home) {
  if (diagram.boxes.size() <= most_drawn) {
    std::vector<Vertex> all(diagram.boxes.size());
    std::iota(all.begin(), all.end(), 0);
    return write_jobs_view(json, diagram, all, "All jobs");
  }
  const std::vector<std::vector<Vertex>> groups = diagram.groups();
  write_overview(json, diagram, std::span(groups).first(std::min(groups.size(), most_drawn)));
  std::size_t room = 10 * most_drawn;
  for (const std::vector<Vertex>& group : groups) {
    if (group.size() > std::min(room, most_drawn)) continue;
    room -= group.size();
    write_jobs_view(json, diagram, group, group_title(diagram.boxes[group.front()], home));
  }
}

}  // namespace djc
