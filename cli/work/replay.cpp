#include "cli/work/replay.hpp"

#include <algorithm>

#include "parser/text/paths.hpp"
#include "scheduler/model/job.hpp"

namespace djc {

std::vector<ReplayInput> read_replay_inputs(const std::vector<std::string>& paths, const ReadSettings& input,
                                            Observer& observer) {
  if (paths.empty() || !input.night.empty() || !std::ranges::all_of(paths, is_scenario_path))
    return {{"", {submit_statement(paths, input), run_statement()}}};
  std::vector<ReplayInput> nights;
  nights.reserve(paths.size());
  for (const std::string& path : paths) nights.push_back({path, read_scenario_file(path, input, observer)});
  return nights;
}

bool went_well(const ReplayInput& night, const State& state) {
  if (state.tally.failed > 0) return false;
  return !night.scenario.empty() || std::ranges::none_of(state.jobs.all(), [](const Job& job) {
    return job.unfinished() || job.state == JobState::rejected;
  });
}

}  // namespace djc
