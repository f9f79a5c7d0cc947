#include <numeric>

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/graph/labels.hpp"
#include "cli/graph/languages.hpp"
#include "cli/graph/svg.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/session.hpp"
#include "cli/text/findings.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

Diagram chosen_part(const State& state, const Options& options) {
  const Diagram whole(state);
  std::vector<Vertex> kept(whole.boxes.size());
  std::iota(kept.begin(), kept.end(), 0);
  if (!options.job.empty())
    kept = whole.around(whole.box_of[value_of(require_job(state, job_argument(options.job)).number) - 1],
                        options.depth.value_or(1));
  if (const Name net = net_option(options); !net.empty())
    std::erase_if(kept, [&](Vertex box) { return whole.boxes[box].name.net != net; });
  return whole.part(kept);
}

std::string json_of(const Diagram& diagram, const Omissions& unseen) {
  Output text;
  JsonWriter json(text);
  json.object([&] {
    json.key("jobs").objects(diagram.boxes, [&](const Diagram::Box& box) {
      json.field("name", box.name.job).field("net", box.name.net).field("node", box.node);
      json.field("state", box.job != nullptr ? std::optional(box.job->state) : std::nullopt);
      json.field("nhold",
                 box.job != nullptr && box.job->in_network() ? std::optional(box.job->nhold) : std::nullopt);
    });
    json.key("edges").objects(diagram.arrows, [&](Edge arrow) {
      json.field("from", arrow.first).field("to", arrow.second).field("label", arrow_label(diagram, arrow));
    });
    write_unseen(json, unseen);
  });
  return text.take();
}

std::string format_of(const Options& options) {
  if (options.json) return "json";
  if (!options.format.empty()) return options.format;
  const std::string ending = ending_of(options.out);
  if (ending == ".mmd" || ending == ".mermaid") return "mermaid";
  return ending == ".svg" || ending == ".json" ? ending.substr(1) : "dot";
}

/// Mermaid's defaults for maxEdges and maxTextSize, which a diagram cannot raise for itself.
std::string checked_mermaid(const Diagram& diagram, Name home, Terminal& terminal) {
  constexpr std::size_t most_edges = 500;
  constexpr std::size_t most_characters = 50'000;
  std::string text = mermaid_of(diagram, home);
  if (diagram.arrows.size() > most_edges || text.size() > most_characters)
    print_remark(
        terminal.errors(), Severity::warning,
        fmt::format("Mermaid draws at most {} edges and {} characters by default, and this has {} and {}",
                    most_edges, most_characters, diagram.arrows.size(), text.size()),
        "choose a part with --net or --around, or raise Mermaid's maxEdges and maxTextSize");
  return text;
}

std::string drawing_of(const Diagram& diagram, Name home, const Omissions& unseen, const Options& options,
                       Terminal& terminal) {
  const std::string format = format_of(options);
  if (format == "json") return json_of(diagram, unseen);
  if (format == "mermaid") return checked_mermaid(diagram, home, terminal);
  return format == "svg" ? svg_of(diagram, home) : dot_of(diagram, home);
}

}  // namespace

Exit graph_command(const Options& options, Terminal& terminal) {
  require_fit_output(options, "write an .svg file; or write DOT, and convert it with Graphviz: dot -Tpng");
  Session session(options, terminal);
  session.open_for_drawing(night_statements(options, terminal));
  session.require_network(net_option(options));
  Omissions unseen = session.unseen();
  std::erase_if(unseen, [](const Omission& one) { return one.kind == OmissionKind::odds; });
  const std::string drawing =
      drawing_of(chosen_part(session.state(), options), session.state().site.home, unseen, options, terminal);
  options.out.empty() ? terminal.out.verbatim(drawing) : write_output(drawing, options);
  if (!options.json) print_unseen(terminal.errors(), unseen);
  return strictly(session.exit(), unseen, options);
}

}  // namespace djc
