#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_unknown_net(CheckContext& check) {
  for (const UnknownSuccessor& unknown : check.design.unknown_successors) {
    const JobDefinition* meant = unknown.meant ? &check.design[*unknown.meant] : nullptr;
    // The network is on another node, which is an unknown successor.
    if (unknown.network_is_known || (meant != nullptr && meant->qualified_name() == unknown.name)) continue;
    check.report(unknown.from, on_net("NETREL"),
                 fmt::format("network {} is not among these files", unknown.name.net),
                 meant != nullptr && meant->net
                     ? fmt::format("did you mean {}?", check.cite(*unknown.meant, unknown.from))
                     : fmt::format("check its files too; until {} is submitted, this network stays open",
                                   unknown.name));
  }
}

}  // namespace djc
