#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_held_for_ever(CheckContext& check) {
  const Design& design = check.design;
  for (const Vertex job : design.members()) {
    if (!check.run.jobs[job].is_root_cause || design.info(job).touches_duplicate) continue;
    const std::string opening =
        fmt::format("on a night with no abend, {} stays held and keeps its network open", design[job].name);
    if (design.info(job).policies.normal == Response::retain) {
      check.report(job, on_net("NORMAL"), opening + ": it has NORMAL=R",
                   "code NORMAL=F to flush it when it is not needed, or have an operator cancel it");
      continue;
    }
    const auto gives_nothing = [&](Vertex predecessor) {
      return check.run.jobs[predecessor].status != NormalRun::Status::runs ||
             !design.info(predecessor).gives_completion;
    };
    const std::int32_t completions = check.run.jobs[job].completions;
    check
        .report(job, on_net("NHOLD"),
                fmt::format("{}: it waits for {}, and gets {}", opening,
                            counted(design.info(job).own_count, "completion"), completions),
                fmt::format("if it joins branches that exclude each other, code NHOLD={}; a //*PROCESS job "
                            "needs MAIN or DJCPROC to give a completion",
                            std::max(completions, 1) + design.directives(job).external))
        .detail = "never " + check.released_by(job, gives_nothing);
  }
}

}  // namespace djc
