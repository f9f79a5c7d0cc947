#include "cli/work/diagram_selection.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "cli/work/simulation/omission_collector.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {

namespace {

/// It may be a job that another has yet to submit.
Vertex box_of(const Diagram& diagram, const State& state, const JobRef& ref) {
  const auto* name = std::get_if<QualifiedName>(&ref);
  const auto awaited = std::ranges::find_if(diagram.boxes, [&](const Diagram::Box& box) {
    return name != nullptr && box.submitter && box.name.job == name->job &&
           (name->net.empty() || box.name.net == name->net);
  });
  if (awaited != diagram.boxes.end() && !find_job(state, ref))
    return static_cast<Vertex>(awaited - diagram.boxes.begin());
  return diagram.box_of[value_of(require_job(state, ref).number) - 1];
}

}  // namespace

Diagram selected_diagram(const State& state, const DiagramSelection& selection) {
  const Diagram whole(state);
  std::vector<Vertex> kept(whole.boxes.size());
  std::iota(kept.begin(), kept.end(), 0);
  if (selection.around) kept = whole.around(box_of(whole, state, *selection.around), selection.depth);
  if (!selection.net.empty())
    std::erase_if(kept, [&](Vertex box) { return whole.boxes[box].name.net != selection.net; });
  Diagram part = whole.part(kept);
  if (selection.with_data) part.add_data_sets();
  return part;
}

Omissions unknown_data_in(const Diagram& diagram) {
  std::vector<const JobDefinition*> jobs;
  for (const Diagram::Box& box : diagram.boxes) {
    if (box.definition) jobs.push_back(box.definition.get());
  }
  return unknown_data_of(jobs);
}

}  // namespace djc
