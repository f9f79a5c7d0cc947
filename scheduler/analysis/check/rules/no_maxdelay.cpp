#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// C4
void check_no_maxdelay(CheckContext& check) {
  for (const Vertex job : check.design.members()) {
    if (!check.design.info(job).has_controls) continue;
    const JobDefinition& coded = check.design[job];
    if (coded.net_card().release.empty() && !coded.net_card().netrel) continue;
    for (const ControlStatement& settings : coded.controls) {
      if (settings.verb != Verb::transfer || settings.parameter("MAXDELAY") != nullptr ||
          check.design.has_own_max_delay(settings))
        continue;
      const Parameter* named =
          settings.parameter("PROC") != nullptr ? settings.parameter("PROC") : settings.parameter("DSN");
      check.report(
          job, on_net(coded.net_card().release.empty() ? "NETREL" : "RELEASE"),
          fmt::format(
              "{} does not wait for Process {}, so its successors can start before the transfer has ended",
              coded.name, named != nullptr ? named->coded : ""),
          "add MAXDELAY=UNLIMITED to its SUBMIT command");
    }
  }
}

}  // namespace djc
