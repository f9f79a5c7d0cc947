#include "scheduler/engine/selection.hpp"

#include <algorithm>
#include <bit>
#include <functional>

#include "scheduler/engine/limits.hpp"

namespace djc {

// A start never makes room for another job, so a queue that is blocked stays so until the next selection.
void Selection::select() {
  state_.ready.add_heads(heads_);
  std::ranges::make_heap(heads_, std::greater());
  while (!heads_.empty()) {
    std::ranges::pop_heap(heads_, std::greater());
    Job& job = state_.jobs[heads_.back().job()];
    heads_.pop_back();
    const JobNeeds needs = JobNeeds::of(state_.site, job);
    const std::optional<QueuePosition> next = consider(job, needs) ? state_.ready.head(needs) : std::nullopt;
    if (!next) continue;
    heads_.push_back(*next);
    std::ranges::push_heap(heads_, std::greater());
  }
}

bool Selection::consider(Job& job, const JobNeeds& needs) {
  if (const std::optional<Name> main = find_main(state_, job, obstacles_)) {
    if (needs.mains != 0 && !std::has_single_bit(needs.mains)) state_.assumptions.set(Assumption::main_order);
    // Its successors will be wanted when it ends, and are far from the cache.
    prefetch(&job.definition->net);
    state_.jobs.prefetch_past(job.number);
    if (job.has_entry()) state_.networks.prefetch_past(job.entry);
    lifecycle_.start(job, *main, plan_for(job));
    if (job.needs_definition && job.definition->executes()) transfers_.submit_for(job);
    return true;
  }
  if (!heads_.empty() || obstacles_.front().kind == ObstacleKind::namesake)
    state_.assumptions.set(Assumption::passed_over);
  for (const Obstacle& obstacle : obstacles_) {
    if (obstacle.kind == ObstacleKind::class_limit) state_.assumptions.set(Assumption::class_limits);
    if (obstacle.kind == ObstacleKind::update) state_.assumptions.set(Assumption::updates);
  }
  if (obstacles_.front().kind != ObstacleKind::namesake) return false;
  state_.ready.wait_for_name(job, needs);
  return true;
}

RunPlan Selection::plan_for(const Job& job) {
  Behaviour behaviour = state_.script.behaviour_of(job.qualified_name(), [&] { return attempt_of(job); });
  if (state_.random_key)
    behaviour.draw(
        state_.random_key->of(job.qualified_name()).of(static_cast<std::uint64_t>(attempt_of(job))));
  const Duration duration = behaviour.duration.value_or(Behaviour::default_duration);
  RunPlan plan{.ends = state_.clock + duration, .outcome = behaviour.outcome.value_or(Outcome())};
  if (behaviour.signal && behaviour.signal->after <= duration) {
    plan.signals = state_.clock + behaviour.signal->after;
    plan.signal = behaviour.signal->completion;
  }
  if (behaviour.output != Behaviour().output) add_meters(state_, job, behaviour, plan);
  return plan;
}

int Selection::attempt_of(const Job& job) {
  int attempt = 1 + state_.jobs.starts_of(job.qualified_name());
  if (state_.archive == nullptr) return attempt;
  for (const Job& earlier : state_.archive->jobs_named(job.name)) {
    if (earlier.net == job.net && !state_.jobs.contains(earlier.number)) attempt += earlier.starts;
  }
  return attempt;
}

}  // namespace djc
