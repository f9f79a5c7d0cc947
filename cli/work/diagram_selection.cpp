#include "cli/work/diagram_selection.hpp"

#include <numeric>
#include <vector>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {

Diagram selected_diagram(const State& state, const DiagramSelection& selection) {
  const Diagram whole(state);
  std::vector<Vertex> kept(whole.boxes.size());
  std::iota(kept.begin(), kept.end(), 0);
  if (selection.around)
    kept = whole.around(whole.box_of[value_of(require_job(state, *selection.around).number) - 1],
                        selection.depth);
  if (!selection.net.empty())
    std::erase_if(kept, [&](Vertex box) { return whole.boxes[box].name.net != selection.net; });
  return whole.part(kept);
}

}  // namespace djc
