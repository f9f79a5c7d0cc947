#include "scheduler/state/ready_queue.hpp"

#include <algorithm>

namespace djc {

JobNeeds JobNeeds::of(const Site& site, const Job& job) {
  if (!job.needs_definition) return {.job_class = job.job_class, .mains = site.mains_for(job.job_class)};
  const JobDefinition& coded = *job.definition;
  if (!job.needs_initiator()) return {.node = coded.node};
  JobNeeds needs{.job_class = job.job_class, .mains = site.mains_for(coded, job.job_class)};
  if (!coded.calls_procedure) return needs;
  needs.library = coded.procedure_library();
  if (coded.updates() != nullptr) needs.updater = job.number;
  return needs;
}

void ReadyQueue::add(const Job& job, const JobNeeds& needs) {
  queues_[needs].next.insert(QueuePosition(job));
}

void ReadyQueue::remove(const Job& job, const JobNeeds& needs) {
  const auto found = queues_.find(needs);
  if (found->second.awaiting_name.erase(QueuePosition(job)) == 0)
    found->second.next.erase(QueuePosition(job));
  if (!awaiting_name_.empty()) {
    awaiting_name_.erase({name_on_node(job), needs, QueuePosition(job)});
    // It may be the one that was woken for all jobs of its name, and the others must not be left waiting.
    if (running_namesake(job) == JobNumber::none) wake_waiters(name_on_node(job));
  }
  // A few empty queues cost less than making them again.
  constexpr std::size_t kept_queues = 8;
  if (queues_.size() > kept_queues && found->second.next.empty() && found->second.awaiting_name.empty())
    queues_.erase(found);
}

void ReadyQueue::wait_for_name(const Job& job, const JobNeeds& needs) {
  Queue& queue = queues_.at(needs);
  queue.next.erase(QueuePosition(job));
  queue.awaiting_name.emplace(job);
  awaiting_name_.emplace(name_on_node(job), needs, QueuePosition(job));
}

std::optional<QueuePosition> ReadyQueue::head(const JobNeeds& needs) const {
  const auto found = queues_.find(needs);
  if (found == queues_.end() || found->second.next.empty()) return std::nullopt;
  return found->second.next.top();
}

void ReadyQueue::add_heads(std::vector<QueuePosition>& heads) const {
  for (const auto& [needs, queue] : queues_) {
    if (!queue.next.empty()) heads.push_back(queue.next.top());
  }
}

std::optional<QueuePosition> ReadyQueue::best_of(const Site& site, Name group) const {
  std::optional<QueuePosition> best;
  for (const auto& [needs, queue] : queues_) {
    if (needs.job_class.empty() || site.job_class(needs.job_class).group != group) continue;
    if (!queue.next.empty()) best = std::min(queue.next.top(), best.value_or(queue.next.top()));
    if (!queue.awaiting_name.empty())
      best = std::min(*queue.awaiting_name.begin(), best.value_or(*queue.awaiting_name.begin()));
  }
  return best;
}

void ReadyQueue::take_name(const Job& job) { running_.emplace(name_on_node(job), job.number); }

void ReadyQueue::free_name(const Job& job) {
  running_.erase(name_on_node(job));
  if (!awaiting_name_.empty()) wake_waiters(name_on_node(job));
}

JobNumber ReadyQueue::running_namesake(const Job& job) const {
  const auto found = running_.find(name_on_node(job));
  return found == running_.end() ? JobNumber::none : found->second;
}

// The best job of that name in each queue, since the best of all may be one that cannot be placed.
void ReadyQueue::wake_waiters(const QualifiedName& name) {
  const QueuePosition first(max_priority, JobNumber::none);
  const QueuePosition past_last(-1, JobNumber::none);
  auto next = awaiting_name_.lower_bound({name, JobNeeds(), first});
  while (next != awaiting_name_.end() && std::get<QualifiedName>(*next) == name) {
    const JobNeeds needs = std::get<JobNeeds>(*next);
    Queue& queue = queues_.at(needs);
    queue.awaiting_name.erase(std::get<QueuePosition>(*next));
    queue.next.insert(std::get<QueuePosition>(*next));
    awaiting_name_.erase(next);
    next = awaiting_name_.lower_bound({name, needs, past_last});
  }
}

}  // namespace djc
