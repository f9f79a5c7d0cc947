#include "scheduler/analysis/check/check_context.hpp"

namespace djc {
namespace {

std::string way_to_reach(const CheckContext& check, const UnknownSuccessor& end) {
  if (!end.meant) return "correct the name, or check that job's file too";
  const JobDefinition& meant = check.design[*end.meant];
  const std::string where = check.cite(*end.meant, end.from);
  if (meant.name != end.name.job) return fmt::format("did you mean {}?", where);
  if (meant.node != check.design[end.from].node) {
    return fmt::format("{} runs on node {}, and neither RELEASE nor NETREL reaches another node", where,
                       check.site.node_of(meant));
  }
  if (meant.disposition == Disposition::scan) return where + " has TYPRUN=SCAN, so it joins no network";
  if (meant.disposition == Disposition::transmit)
    return where + " only transmits records to a node, so it joins no network";
  if (!meant.net)
    return fmt::format("{} is in no network; give it  //*NET NETID={},NHOLD=1", where, end.name.net);
  return fmt::format("{} is in network {}; code NETREL=({},{})", where, meant.net->id, meant.net->id,
                     meant.name);
}

}  // namespace

void check_unknown_successor(CheckContext& check) {
  for (const UnknownSuccessor& end : check.design.unknown_successors) {
    const JobDefinition* meant = end.meant ? &check.design[*end.meant] : nullptr;
    const bool on_other_node =
        meant != nullptr && meant->qualified_name() == end.name && meant->node != check.design[end.from].node;
    // That job's own fault has kept it out of the network.
    const bool follows_on = meant != nullptr && !meant->net && !meant->fault.empty();
    if (follows_on || !(end.network_is_known || on_other_node)) continue;
    Finding& finding =
        check.report(end.from, check.edge_anchor(end.from, end.name),
                     fmt::format("{} releases {}, which is not in network {}{}", check.design[end.from].name,
                                 end.name.job, end.name.net, on_other_node ? " on this node" : ""),
                     way_to_reach(check, end));
    if (!end.only_near_spelling || !end.meant) continue;
    finding.repair = check.design[*end.meant].name;
    if (!end.is_awaited || check.design.place(*end.meant).touches_duplicate)
      finding.fix_risk = fmt::format(
          "the NHOLD of {} does not expect another predecessor, and {} may be a job in another file",
          check.design[*end.meant].name, end.name.job);
  }
}

}  // namespace djc
