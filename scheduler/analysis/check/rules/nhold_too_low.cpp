#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// Only the predecessors that run with no abend count, so a join of two exclusive branches is sound.
void check_nhold_too_low(CheckContext& check) {
  const Design& design = check.design;
  for (const Vertex job : design.members()) {
    const std::int32_t completions = check.run.jobs[job].completions;
    if (completions <= design.info(job).own_count || design.info(job).policies.normal != Response::decrement)
      continue;
    if (!design[job].fault.empty() || design.info(job).touches_duplicate) continue;
    const std::int32_t external = design.directives(job).external;
    Finding& finding =
        check.report(job, on_net("NHOLD"),
                     fmt::format("{} starts too early: NHOLD is {}, but {} will lower it{}", design[job].name,
                                 design[job].net_card().nhold, counted(completions, "completion"),
                                 external == 0 ? "" : fmt::format(" and {} is declared external", external)),
                     fmt::format("code NHOLD={}", completions + external));
    finding.detail = check.released_by(job, [&](Vertex predecessor) {
      return check.run.jobs[predecessor].status == NormalRun::Status::runs;
    });
    if (!check.network_has_unknown_successor(job)) finding.repair = completions + external;
  }
}

}  // namespace djc
