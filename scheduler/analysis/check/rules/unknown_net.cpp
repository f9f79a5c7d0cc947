#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_unknown_net(CheckContext& check) {
  for (const UnknownSuccessor& end : check.design.unknown_successors) {
    const JobDefinition* meant = end.meant ? &check.design[*end.meant] : nullptr;
    // The network is on another node, which is an unknown successor.
    if (end.network_is_known || (meant != nullptr && meant->qualified_name() == end.name)) continue;
    check.report(
        end.from, on_net("NETREL"), fmt::format("network {} is not among these files", end.name.net),
        meant != nullptr && meant->net
            ? fmt::format("did you mean {}?", check.cite(*end.meant, end.from))
            : fmt::format("check its files too; until {} is submitted, this network stays open", end.name));
  }
}

}  // namespace djc
