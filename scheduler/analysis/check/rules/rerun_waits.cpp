#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// N11: with no successor to hold it open, the network can be purged while the failed job is being corrected.
void check_rerun_waits(CheckContext& check) {
  for (const Vertex job : check.design.members()) {
    if (check.design.successors[job].size() > 1) continue;
    const JobDefinition& coded = check.design[job];
    const NetCard& card = coded.net_card();
    if (!card.release.empty() || card.nhold == 0 || check.design.info(job).policies.abcmp == Abcmp::keep)
      continue;
    if (!coded.fault.empty() || check.design.predecessors[job].empty()) continue;
    check.report(job, on_net("ABCMP"),
                 fmt::format("if {} abends, its network can be purged, and then the job waits in a new "
                             "network when it is resubmitted",
                             coded.name),
                 "code ABCMP=KEEP");
  }
}

}  // namespace djc
