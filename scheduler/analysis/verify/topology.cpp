#include "scheduler/analysis/verify/topology.hpp"

#include <optional>

#include <tsl/robin_set.h>

namespace djc {

std::vector<bool> downstream_of(const Design& design, const std::function<bool(Vertex)>& test) {
  std::vector<bool> marked(design.size());
  std::vector<Vertex> frontier;
  std::ranges::copy_if(design.members(), std::back_inserter(frontier), test);
  while (!frontier.empty()) {
    const Vertex job = frontier.back();
    frontier.pop_back();
    if (marked[job]) continue;
    marked[job] = true;
    std::ranges::copy(design.successors[job], std::back_inserter(frontier));
  }
  return marked;
}

Topology::Topology(const Design& of) : design(of) {
  for (const Vertex from : design.members()) {
    for (const Vertex to : design.successors[from]) edges_.emplace_back(from, to);
  }
  strong_component_ = ordered_components(design.size(), edges_);
  const std::vector<bool> flushable = downstream_of(design, [&](Vertex job) {
    const Policies policies = design.info(job).policies;
    return (policies.normal == Response::flush || policies.abnormal == Response::flush) &&
           !design.predecessors[job].empty();
  });
  depends_on_order_ =
      downstream_of(design, [&](Vertex job) { return flushable[job] && has_spare_predecessor(job); });
}

JobSet Topology::ancestry(const JobSet& jobs) const {
  tsl::robin_set<Vertex> seen(jobs.begin(), jobs.end());
  JobSet found(seen.begin(), seen.end());
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const Vertex predecessor : design.predecessors[found[next]]) {
      if (seen.insert(predecessor).second) found.push_back(predecessor);
    }
  }
  std::ranges::sort(found);
  return found;
}

std::vector<Vertex> Topology::components(std::vector<Edge> ties, bool whole_networks) const {
  ties.insert(ties.end(), edges_.begin(), edges_.end());
  std::vector<std::optional<Vertex>> first_members(design.networks());
  for (const Vertex job : whole_networks ? design.members() : std::span<const Vertex>()) {
    std::optional<Vertex>& first = first_members[design.info(job).network];
    ties.emplace_back(*(first = first.value_or(job)), job);
  }
  for (std::size_t i = ties.size(); i-- > 0;) ties.emplace_back(ties[i].second, ties[i].first);
  return ordered_components(design.size(), ties);
}

}  // namespace djc
