#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/graph/languages.hpp"
#include "cli/graph/svg.hpp"
#include "cli/json/diagram.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/unseen.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/diagram_selection.hpp"
#include "cli/work/simulation/night.hpp"
#include "cli/work/simulation/session.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/model/words.hpp"
#include "scheduler/state/state.hpp"

namespace djc {
namespace {

enum class GraphFormat : std::uint8_t { dot, svg, mermaid, json };
constexpr auto words(GraphFormat /*tag*/) { return spellings("dot", "svg", "mermaid", "json"); }

struct GraphOptions {
  void declare(Usage& usage) {
    answer.declare(usage);
    night.declare(usage);
    declare_net(usage, selection.net);
    usage.value("--around", "JOB", selection.around, job_argument, "Only this job and the jobs near it");
    usage.number("--depth", selection.depth, "How many arrows away such a job may be (default 1)");
    usage.flag("--data", selection.with_data, "Draw the data sets too");
    usage.choice("--format", format, "By default, the format that the name after -o shows, or else dot");
    output.declare(usage);
  }

  /// Whether JSON was asked for, and not just implied by the name of the file.
  [[nodiscard]] bool asks_for_json() const { return format ? format == GraphFormat::json : answer.json; }

  [[nodiscard]] GraphFormat chosen_format() const {
    if (asks_for_json()) return GraphFormat::json;
    const std::string ending = output.ending();
    if (ending == ".mmd") return format.value_or(GraphFormat::mermaid);
    return format.value_or(from_word<GraphFormat>(from(ending, 1)).value_or(GraphFormat::dot));
  }

  AnswerOptions answer;
  NightOptions night;
  DiagramSelection selection;
  std::optional<GraphFormat> format;
  OutputFile output;
};

/// Mermaid's defaults for maxEdges and maxTextSize, which a diagram cannot raise for itself.
std::string checked_mermaid(const Diagram& diagram, Name home, Terminal& terminal) {
  constexpr std::size_t most_edges = 500;
  constexpr std::size_t most_characters = 50'000;
  std::string text = mermaid_of(diagram, home);
  const std::size_t edges = diagram.arrows.size() + diagram.flows.size();
  if (edges > most_edges || text.size() > most_characters)
    print_remark(
        terminal.errors(), Severity::warning,
        fmt::format("Mermaid draws at most {} edges and {} characters by default, and this has {} and {}",
                    most_edges, most_characters, edges, text.size()),
        "choose a part with --net or --around, or raise Mermaid's maxEdges and maxTextSize");
  return text;
}

std::string drawing_of(const Diagram& diagram, Name home, const Omissions& unseen, GraphFormat format,
                       Terminal& terminal) {
  if (format == GraphFormat::json) return json_of(diagram, unseen);
  if (format == GraphFormat::mermaid) return checked_mermaid(diagram, home, terminal);
  return format == GraphFormat::svg ? svg_of(diagram, home) : dot_of(diagram, home);
}

Exit execute_graph(const GraphOptions& options, Terminal& terminal) {
  options.output.refuse_unsupported_ending(
      "write an .svg file; or write DOT, and convert it with Graphviz: dot -Tpng");
  TerminalObserver observer(terminal, true);
  const ReadSettings input = options.night.input.read(observer);
  const NightSource source = options.night.store.source(options.night.paths, input, observer);
  const Statements statements = source.statements(input, observer);
  Session session(input, observer);
  open_night(session, source);
  session.apply(statements);
  const State& state = session.state();
  require_night(state, source);
  session.require_network(options.selection.net);

  Omissions unseen = session.unseen();
  std::erase_if(unseen, [](const Omission& one) { return one.kind == OmissionKind::odds; });
  const Diagram diagram = selected_diagram(state, options.selection);
  if (options.selection.with_data) merge(unseen, unknown_data_in(diagram));
  const std::string drawing = drawing_of(diagram, state.site.home, unseen, options.chosen_format(), terminal);
  options.output.is_given() ? options.output.write(drawing, options.night.store)
                            : terminal.out.verbatim(drawing);
  if (!options.asks_for_json()) print_unseen(terminal.errors(), unseen);
  return exit_under_strict(exit_for(session.tally().failed == 0), unseen, options.answer);
}

}  // namespace

Subcommand graph_command() {
  return {"graph", "Draw the networks", "djc graph jcl/ --around PAYCALC -o paycalc.dot", execute_graph};
}

}  // namespace djc
