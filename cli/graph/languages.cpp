#include "cli/graph/languages.hpp"

#include <cstdint>
#include <vector>

#include "cli/graph/effort.hpp"
#include "cli/terminal/output.hpp"
#include "cli/wording/diagram_labels.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/job.hpp"

namespace djc {
namespace {

// Graphviz reads entities in every label.
std::string dot_text(std::string_view text) {
  std::string safe;
  for (const char c : with_entities(text)) safe.append(c == '\\' ? 2 : 1, c);
  return safe;
}

std::string mermaid_text(std::string_view text) {
  std::string safe;
  for (const char32_t c : widened(printable(text))) {
    const bool plain = c < 0x80 && (is_letter(static_cast<char>(c)) || is_digit(static_cast<char>(c)) ||
                                    c == ' ' || c == ',' || c == '=');
    safe += plain ? std::string(1, static_cast<char>(c)) : fmt::format("#{};", static_cast<std::uint32_t>(c));
  }
  return safe;
}

/// The arrow goes the way of the data.
std::string flow_text(const Diagram::Flow& flow, std::string_view arrow) {
  return flow.access == DataAccess::reads ? fmt::format("d{} {} j{}", flow.data_set, arrow, flow.box)
                                          : fmt::format("j{} {} d{}", flow.box, arrow, flow.data_set);
}

std::string_view dot_look(const Diagram::Box& box) {
  if (box.job == nullptr) return R"(style="rounded,dashed")";
  switch (box.job->state) {
    case JobState::completed: return R"(fillcolor="#dcf1e3")";
    case JobState::running:
    case JobState::ready: return R"(fillcolor="#dbe9fb")";
    case JobState::abended:
    case JobState::rejected: return R"(fillcolor="#fbdedb" penwidth=2.5)";
    case JobState::held: return R"(fillcolor="#fdf0d3")";
    default: return R"(fillcolor="#ececec")";
  }
}

}  // namespace

std::string with_entities(std::string_view text) {
  std::string safe;
  for (const char c : printable(text))
    safe += std::string_view("\"'&<>").find(c) != std::string_view::npos
                ? fmt::format("&#{};", static_cast<int>(c))
                : std::string(1, c);
  return safe;
}

std::string dot_of(const Diagram& diagram, Name home) {
  std::string dot =
      fmt::format("digraph djc {{\n  graph [rankdir=LR fontname=Helvetica style=rounded color=gray60{}]\n",
                  layout_effort(diagram.boxes.size() + diagram.arrows.size() + diagram.data_sets.size() +
                                diagram.flows.size()));
  dot +=
      "  node [shape=box style=\"rounded,filled\" fontname=Helvetica fontsize=11]\n  edge "
      "[fontname=Helvetica fontsize=9]\n";
  for (const std::vector<Vertex>& group : diagram.groups()) {
    const std::string title = group_title(diagram.boxes[group.front()], home);
    dot += title.empty()
               ? "  {\n"
               : fmt::format("  subgraph cluster_{} {{\n    label=\"{}\"\n", group.front(), dot_text(title));
    for (const Vertex index : group) {
      const Diagram::Box& box = diagram.boxes[index];
      dot += fmt::format("    j{} [label=\"{}\\n{}\" {}]\n", index, dot_text(box.name.job.str()),
                         box_caption(box), dot_look(box));
    }
    dot += "  }\n";
  }
  for (const Edge& arrow : diagram.arrows) {
    const std::string label = arrow_label(diagram, arrow);
    dot += fmt::format("  j{} -> j{}{}\n", arrow.first, arrow.second,
                       label.empty() ? ""
                                     : fmt::format(" [label=\"{}\"{}]", label,
                                                   diagram.is_netrel(arrow) ? " style=dashed" : ""));
  }
  for (std::size_t index = 0; index < diagram.data_sets.size(); ++index)
    dot += fmt::format("  d{} [label=\"{}\" shape=cylinder style=solid fontsize=9]\n", index,
                       dot_text(diagram.data_sets[index]));
  for (const Diagram::Flow& flow : diagram.flows)
    dot += fmt::format("  {} [label=\"{}\" style=dotted]\n", flow_text(flow, "->"), flow.access);
  return dot + "}\n";
}

std::string mermaid_of(const Diagram& diagram, Name home) {
  std::string chart = "flowchart LR\n";
  for (const std::vector<Vertex>& group : diagram.groups()) {
    const std::string title = group_title(diagram.boxes[group.front()], home);
    if (!title.empty()) chart += fmt::format("  subgraph n{} [\"{}\"]\n", group.front(), mermaid_text(title));
    for (const Vertex index : group)
      chart +=
          fmt::format("    j{}(\"{}<br>{}\")\n", index, mermaid_text(diagram.boxes[index].name.job.str()),
                      box_caption(diagram.boxes[index]));
    if (!title.empty()) chart += "  end\n";
  }
  for (const Edge& arrow : diagram.arrows) {
    const std::string label = arrow_label(diagram, arrow);
    chart += fmt::format("  j{} {}{} j{}\n", arrow.first, diagram.is_netrel(arrow) ? "-.->" : "-->",
                         label.empty() ? "" : "|\"" + label + "\"|", arrow.second);
  }
  for (std::size_t index = 0; index < diagram.data_sets.size(); ++index)
    chart += fmt::format("  d{}[(\"{}\")]\n", index, mermaid_text(diagram.data_sets[index]));
  for (const Diagram::Flow& flow : diagram.flows)
    chart += fmt::format("  {}\n", flow_text(flow, fmt::format("-.->|\"{}\"|", flow.access)));
  return chart;
}

}  // namespace djc
