#include "scheduler/state/processes.hpp"

#include <utility>

namespace djc {

Process& Processes::add(Process process) {
  process.number = rows_.next_id();
  return rows_.add(std::move(process));
}

void Processes::restore(const Process& process) {
  rows_.restore(process.number, process);
  index(process);
}

void Processes::update(const Process& process, bool in) {
  const auto keep = [&](auto& set, const auto& item) { in ? void(set.insert(item)) : void(set.erase(item)); };
  const ProcessDefinition& coded = *process.definition;
  if (process.awaited_until) keep(awaited, std::pair(process.by_job, process.number));
  if (process.due) {
    keep(timers, std::pair(*process.due, process.number));
    if (process.phase == ProcessPhase::running || !process.started) awaited_timers += in ? 1 : -1;
  }
  if (process.phase == ProcessPhase::held_for_call) keep(partners[coded.snode].awaiting_call, process.number);
  if (process.phase == ProcessPhase::queued)
    keep(partners[coded.snode].queued[coded.session_class], std::pair(-coded.priority, process.number));
  if (process.phase == ProcessPhase::running) {
    Partner& partner = partners[coded.snode];
    partner.running += in ? 1 : -1;
    if (process.session > 0) keep(partner.sessions, process.session);
  }
  if (process.phase == (in ? ProcessPhase::queued : ProcessPhase::running))
    partners_to_try.insert(coded.snode);
}

}  // namespace djc
