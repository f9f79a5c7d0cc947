#include "scheduler/state/lateness.hpp"

#include <map>

#include "scheduler/state/lookup.hpp"

namespace djc {

std::optional<Time> work_done_at(const State& state, const Job& job) {
  // N8: a job of the same name with the same deadline does the work of the job that was rejected for its
  // sake.
  const std::optional<Job> namesake =
      job.ending == Ending::duplicate ? find_job(state, job.cause) : std::nullopt;
  const JobNumber first = namesake && namesake->deadline() == job.deadline() ? namesake->number : job.number;
  std::optional<Time> done;
  for (const Job& run : jobs_named(state, job.name)) {
    if (run.number < first) break;
    if (run.net == job.net && run.has_done_its_work() && (!done || run.ended.time < *done))
      done = run.ended.time;
  }
  return done;
}

bool is_late(const State& state, const Job& job) {
  const std::optional<Time> deadline = job.deadline();
  if (!deadline || state.clock <= *deadline) return false;
  if (job.has_done_its_work() && job.ended.time <= *deadline) return false;
  return work_done_at(state, job).value_or(Time::max()) > *deadline;
}

bool is_resubmission_of(const Job& earlier, const Job& later) {
  return later.definition == earlier.definition && later.by_process == ProcessNumber::none &&
         later.by_job == JobNumber::none && !earlier.has_done_its_work();
}

bool is_second_try(const Job& earlier, const Job& later) {
  const Time failed = earlier.ended ? earlier.ended.time : earlier.read;
  return is_resubmission_of(earlier, later) ||
         (!earlier.has_done_its_work() && later.read - failed < longest_gap_in_night);
}

std::vector<const Job*> last_tries(const State& state) {
  std::vector<const Job*> tries;
  std::map<std::pair<Name, QualifiedName>, std::size_t> latest;
  for (const Job& job : state.jobs.all()) {
    if (job.ending != Ending::duplicate) {
      const auto [earlier, is_first] = latest.try_emplace({job.node, job.qualified_name()}, tries.size());
      if (!is_first && is_second_try(*tries[earlier->second], job)) tries[earlier->second] = nullptr;
      earlier->second = tries.size();
    }
    tries.push_back(&job);
  }
  std::erase(tries, nullptr);
  return tries;
}

}  // namespace djc
