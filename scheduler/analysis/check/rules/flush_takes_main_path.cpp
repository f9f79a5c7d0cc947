#include <optional>
#include <ranges>

#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// N6: a flush takes every successor, whatever that has coded.
void check_flush_takes_main_path(CheckContext& check) {
  const Design& design = check.design;
  const NormalRun& run = check.run;
  if (std::ranges::none_of(run.jobs, &NormalRun::Job::flushes_itself)) return;
  std::vector<std::optional<Vertex>> victims(design.size());
  for (const Vertex job : std::views::reverse(run.walk.order)) {
    std::optional<Vertex>& victim = victims[job];
    for (const Vertex successor : design.successors[job]) {
      if (!victim)
        victim = run.jobs[successor].status == NormalRun::Status::on_recovery_branch ? victims[successor]
                                                                                     : successor;
    }
    if (!victim || !run.jobs[job].flushes_itself) continue;
    check.report(job, on_net("NORMAL"),
                 fmt::format("on a night with no abend, {} is flushed, and so {} is flushed too",
                             design[job].name, check.cite(*victim, job)),
                 "code NORMAL=R and have an operator cancel it, or let the recovery branch end without "
                 "joining the main path");
  }
}

}  // namespace djc
