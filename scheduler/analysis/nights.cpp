#include "scheduler/analysis/nights.hpp"

#include <map>
#include <utility>

#include "scheduler/state/lateness.hpp"

namespace djc {
namespace {

bool is_of_same_night(const Job& earlier, const Job& later) {
  if (later.definition == earlier.definition || is_second_try(earlier, later)) return true;
  const bool same_cards = *later.definition->file == *earlier.definition->file &&
                          later.definition->line == earlier.definition->line;
  return later.read - earlier.read < longest_gap_in_night &&
         (same_cards || later.ending == Ending::duplicate);
}

/// The place, after `first` and up to `last`, before which the reading paused longest.
std::size_t after_longest_pause(std::span<const Job> jobs, std::size_t first, std::size_t last) {
  const auto pause = [&](std::size_t place) { return jobs[place].read - jobs[place - 1].read; };
  std::size_t found = last;
  for (std::size_t place = last; place > first; --place) {
    if (pause(place) > pause(found)) found = place;
  }
  return found;
}

}  // namespace

std::vector<NightJobs> nights_of(const State& state) {
  const std::span<const Job> jobs = state.jobs.all();
  std::vector<std::size_t> starts{0};
  std::map<std::pair<Name, QualifiedName>, std::size_t> latest;
  for (std::size_t place = 0; place < jobs.size(); ++place) {
    const Job& job = jobs[place];
    if (job.net.empty()) continue;
    const auto [known, is_first] = latest.try_emplace({job.node, job.qualified_name()}, place);
    const std::size_t earlier = std::exchange(known->second, place);
    if (!is_first && earlier >= starts.back() && !is_of_same_night(jobs[earlier], job))
      starts.push_back(after_longest_pause(jobs, earlier, place));
  }
  std::vector<NightJobs> nights;
  for (std::size_t place = 0; place < jobs.size(); ++place) {
    if (nights.size() < starts.size() && starts[nights.size()] == place) nights.emplace_back();
    nights.back().push_back(&jobs[place]);
  }
  return nights;
}

}  // namespace djc
