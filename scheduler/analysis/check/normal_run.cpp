#include "scheduler/analysis/check/normal_run.hpp"

#include <algorithm>

namespace djc {
namespace {

using Status = NormalRun::Status;

/// What a job's predecessors come to.
struct PredecessorSummary {
  std::int32_t edges = 0;
  std::int32_t running = 0;
  bool blocked = false;
};

void settle(const Design& design, Vertex vertex, const PredecessorSummary& before, NormalRun::Job& job) {
  const bool sure = !design.info(vertex).faulty && !job.in_cycle && !design.short_of_predecessors(vertex);
  const std::int32_t needed = std::min(design.info(vertex).own_count, before.edges);
  const Response response = design.info(vertex).policies.normal;
  if (needed <= 0 || (response == Response::decrement && job.completions >= needed)) return;
  job.flushes_itself = response == Response::flush && job.completions > 0;
  job.flushed = job.flushed || job.flushes_itself;
  const bool on_main_path = response == Response::decrement && before.running > 0;
  job.status = on_main_path || before.blocked ? Status::blocked : Status::on_recovery_branch;
  job.is_root_cause = sure && !job.flushed && !before.blocked && before.running > 0;
}

}  // namespace

NormalRun::NormalRun(const Design& design) : walk(walk_depth_first(design.successors)), jobs(design.size()) {
  for (const CyclePath& cycle : walk.cycles) jobs[cycle.cut.second].in_cycle = true;
  std::vector<PredecessorSummary> summaries(design.size());
  for (const Vertex vertex : walk.order) {
    if (!design.info(vertex).is_member) continue;
    Job& job = jobs[vertex];
    settle(design, vertex, summaries[vertex], job);
    const bool completes = job.status == Status::runs && design.info(vertex).gives_completion;
    for (const Vertex successor : design.successors[vertex]) {
      if (!walk.goes_forward(vertex, successor)) continue;
      PredecessorSummary& before = summaries[successor];
      ++before.edges;
      before.running += job.status == Status::runs ? 1 : 0;
      before.blocked = before.blocked || job.status == Status::blocked;
      jobs[successor].completions += completes ? 1 : 0;
      jobs[successor].flushed = jobs[successor].flushed || job.flushed;
    }
  }
}

}  // namespace djc
