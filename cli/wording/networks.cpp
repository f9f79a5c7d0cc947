#include "cli/wording/networks.hpp"

#include <vector>

#include "scheduler/model/format.hpp"
#include "scheduler/model/network.hpp"

namespace djc {

std::string awaited_text(const State& state, const OpenNetwork& open) {
  std::vector<std::string> parts;
  if (open.network.node != state.site.home) parts.push_back(fmt::format("is on node {}", open.network.node));
  if (open.network.state == NetworkState::held) parts.emplace_back("is held by the operator");
  if (!open.unfinished.empty()) parts.push_back(fmt::format("waits for {} to end", some_of(open.unfinished)));
  if (!open.missing.empty()) {
    const auto missing = [&](const SavedCompletion& saved) {
      return fmt::format("{} (released by {})", saved.successor.seen_from(open.network.name),
                         state.jobs[saved.from].name);
    };
    parts.push_back(fmt::format("waits for {} to be submitted", some_of(open.missing, missing)));
  }
  if (!open.kept.empty()) {
    parts.push_back(fmt::format("waits for {} to be rerun (ABCMP=KEEP)", some_of(open.kept)));
  }
  return fmt::format("{}", fmt::join(parts, "; "));
}

std::string why_open(const State& state, Name net) {
  for (const OpenNetwork& open : open_networks(state)) {
    if (open.network.name == net) return awaited_text(state, open);
  }
  return "";
}

}  // namespace djc
