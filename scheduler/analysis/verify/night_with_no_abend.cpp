#include "scheduler/analysis/verify/night_with_no_abend.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "scheduler/analysis/verify/choice_player.hpp"

namespace djc {

NightWithNoAbend::NightWithNoAbend(const Topology& topology)
    : starts(topology.design.size()), stays_held(topology.design.size()), states(topology.design.size()) {
  std::map<Name, JobSet> by_node;
  const Design& design = topology.design;
  for (const Vertex job : topology.ancestry({design.members().begin(), design.members().end()}))
    by_node[design[job].node].push_back(job);
  std::vector<std::pair<std::uint64_t, Vertex>> endings;
  for (const auto& [node, scope] : by_node) {
    ChoicePlayer player(topology, scope, true);
    player.run_to_end();
    for (const Vertex vertex : scope) {
      const Job& job = player.first(vertex);
      starts[vertex] = static_cast<bool>(job.started);
      stays_held[vertex] = job.state == JobState::held && !job.holds.has(Hold::job_operator);
      states[vertex] = job.state;
      if (job.state == JobState::completed) endings.emplace_back(job.ended.order, vertex);
    }
  }
  std::ranges::sort(endings);
  for (const auto& [order, job] : endings) choices->push_back({job});
}

}  // namespace djc
