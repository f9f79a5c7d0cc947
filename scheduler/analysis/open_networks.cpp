#include "scheduler/analysis/open_networks.hpp"

#include <tsl/robin_map.h>

namespace djc {

std::vector<OpenNetwork> open_networks(const State& state) {
  std::vector<OpenNetwork> open;
  tsl::robin_map<NetworkId, std::size_t> position;
  for (const Network& network : state.networks.all()) {
    if (network.purged) continue;
    position.emplace(network.id, open.size());
    OpenNetwork& report = open.emplace_back(OpenNetwork{.network = network});
    for (const EntryId id : state.networks.entries_of(network.id)) {
      const Entry& entry = state.networks[id];
      if (state.jobs[entry.latest_job].unfinished()) {
        report.unfinished.push_back(entry.name);
      } else if (entry.keeps_network()) {
        report.kept.push_back(entry.name);
      }
    }
  }
  for (const SavedCompletion& saved : state.networks.saved) {
    std::vector<SavedCompletion>& missing = open[position.at(state.jobs[saved.from].network)].missing;
    if (missing.empty() || missing.back().successor != saved.successor) missing.push_back(saved);
  }
  return open;
}

}  // namespace djc
