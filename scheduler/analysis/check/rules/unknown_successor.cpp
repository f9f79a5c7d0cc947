#include "scheduler/analysis/check/check_context.hpp"

namespace djc {
namespace {

std::string way_to_reach(const CheckContext& check, const UnknownSuccessor& unknown) {
  if (!unknown.meant) return "correct the name, or check that job's file too";
  const JobDefinition& meant = check.design[*unknown.meant];
  const std::string where = check.cite(*unknown.meant, unknown.from);
  if (meant.name != unknown.name.job) return fmt::format("did you mean {}?", where);
  if (meant.node != check.design[unknown.from].node) {
    return fmt::format("{} runs on node {}, and neither RELEASE nor NETREL reaches another node", where,
                       check.site.node_of(meant));
  }
  if (meant.disposition == Disposition::scan) return where + " has TYPRUN=SCAN, so it joins no network";
  if (meant.disposition == Disposition::transmit)
    return where + " only transmits records to a node, so it joins no network";
  if (!meant.net)
    return fmt::format("{} is in no network; give it  //*NET NETID={},NHOLD=1", where, unknown.name.net);
  return fmt::format("{} is in network {}; code NETREL=({},{})", where, meant.net->id, meant.net->id,
                     meant.name);
}

}  // namespace

void check_unknown_successor(CheckContext& check) {
  for (const UnknownSuccessor& unknown : check.design.unknown_successors) {
    const JobDefinition* meant = unknown.meant ? &check.design[*unknown.meant] : nullptr;
    const bool on_other_node = meant != nullptr && meant->qualified_name() == unknown.name &&
                               meant->node != check.design[unknown.from].node;
    // That job's own fault has kept it out of the network.
    const bool follows_on = meant != nullptr && !meant->net && !meant->fault.empty();
    if (follows_on || !(unknown.network_is_known || on_other_node)) continue;
    Finding& finding = check.report(
        unknown.from, check.edge_anchor(unknown.from, unknown.name),
        fmt::format("{} releases {}, which is not in network {}{}", check.design[unknown.from].name,
                    unknown.name.job, unknown.name.net, on_other_node ? " on this node" : ""),
        way_to_reach(check, unknown));
    if (!unknown.only_near_spelling || !unknown.meant) continue;
    finding.repair = check.design[*unknown.meant].name;
    if (!unknown.is_awaited || check.design.info(*unknown.meant).touches_duplicate)
      finding.fix_risk = fmt::format(
          "the NHOLD of {} does not expect another predecessor, and {} may be a job in another file",
          check.design[*unknown.meant].name, unknown.name.job);
  }
}

}  // namespace djc
