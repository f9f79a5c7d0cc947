#include <bitset>

#include "scheduler/analysis/check/check_context.hpp"

namespace djc {
namespace {

/// Each job knows which of the next so many jobs of its network must wait for it. That is all of them in a
/// network of this size, and keeps the cost linear in a larger one.
constexpr std::size_t horizon = 256;
using Followers = std::bitset<horizon>;

/// Whether the job starts only once all its predecessors have completed normally.
bool waits_for_all(const CheckContext& check, Vertex job) {
  const Policies policies = check.design.info(job).policies;
  return policies.normal == Response::decrement && policies.abnormal == Response::retain &&
         !check.run.jobs[job].in_cycle &&
         check.design.info(job).own_count == std::ssize(check.design.predecessors[job]);
}

void check_network_edges(CheckContext& check, const std::vector<Vertex>& order,
                         const std::vector<std::uint32_t>& place) {
  const Design& design = check.design;
  std::vector<Followers> ring(std::min(order.size(), horizon));
  for (std::size_t i = order.size(); i-- > 0;) {
    const Vertex job = order[i];
    const auto for_each_near = [&](auto visit) {
      for (const Vertex successor : design.successors[job]) {
        const std::size_t distance = place[successor] - i;
        if (distance == 0 || distance >= horizon ||
            design.info(successor).network != design.info(job).network)
          continue;
        if (waits_for_all(check, successor)) visit(successor, distance);
      }
    };
    Followers followers;
    for_each_near([&](Vertex successor, std::size_t distance) {
      followers |= ring[place[successor] % horizon] << distance;
    });
    for_each_near([&](Vertex successor, std::size_t distance) {
      const JobDefinition& coded = design[successor];
      if (followers[distance]) {
        check.report(job, check.edge_anchor(job, coded.qualified_name()),
                     fmt::format("{} already waits for {} through other jobs", coded.name, design[job].name),
                     fmt::format("you can remove this name, if you also give {} NHOLD={}", coded.name,
                                 coded.net_card().nhold - 1));
      }
      followers[distance] = true;
    });
    ring[i % horizon] = followers;
  }
}

}  // namespace

void check_redundant_edge(CheckContext& check) {
  const Design& design = check.design;
  std::vector<std::vector<Vertex>> orders(design.networks());
  std::vector<std::uint32_t> place(design.size());
  for (const Vertex job : check.run.walk.order) {
    if (design.successors[job].empty() && design.predecessors[job].empty()) continue;
    std::vector<Vertex>& order = orders[design.info(job).network];
    place[job] = static_cast<std::uint32_t>(order.size());
    order.push_back(job);
  }
  for (const std::vector<Vertex>& order : orders) check_network_edges(check, order, place);
}

}  // namespace djc
