#include "cli/work/data.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include <fmt/format.h>

#include "cli/work/design/design_set.hpp"
#include "parser/steps/data_set_name.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/wildcards.hpp"

namespace djc {
namespace {

/// The uses of one job stay together, in the order of its steps.
void put_writers_first(std::vector<DataResult::Use>& uses) {
  std::set<SharedDefinition> writers;
  for (const auto& [job, use] : uses) {
    if (use->changes()) writers.insert(job);
  }
  std::ranges::stable_partition(uses, [&](const DataResult::Use& one) { return writers.contains(one.job); });
}

/// In the name of a data set, a backslash is an ordinary character.
std::string with_plain_backslashes(std::string_view pattern) {
  std::string plain;
  for (const char c : pattern) plain.append(c == '\\' ? 2 : 1, c);
  return plain;
}

void add_uses(const SharedDefinition& job, const std::string& pattern, DataResult& result) {
  ++result.jobs;
  for (const DataUse& use : job->effective().uses) {
    if (pattern.empty() || matches_wildcards(pattern, use.name))
      result.data_sets[use.name].push_back({job, &use});
  }
}

}  // namespace

DataResult list_data_sets(const DataRequest& request, const ReadSettings& input, Observer& observer) {
  const std::string pattern = with_plain_backslashes(to_upper(DataSetName(request.data_sets).base));
  DesignSet designs(designs_of(request.paths, input), input, observer);
  report_findings_once(designs, input.disabled_rules, observer);
  DataResult result;
  // Nights share most of their jobs.
  std::set<std::tuple<std::string_view, std::uint32_t, Name>> listed;
  for (DesignSet::Entry& entry : designs.entries()) {
    const Design& design = entry.reader.design;
    const auto is_wanted = [&](Vertex job) {
      return !request.jobs || request.jobs->matches(design[job].qualified_name());
    };
    for (Vertex job = 0; job < design.size(); ++job) {
      if (is_wanted(job) && listed.emplace(*design[job].file, design[job].line, design[job].name).second)
        add_uses(design.shared(job), pattern, result);
    }
    merge(result.unseen, entry.reader.unseen_with_submissions());
    merge(result.unseen, entry.reader.unseen_data(is_wanted));
  }
  if (result.jobs == 0)
    throw request.jobs ? Error("no job matches --job", "`djc show` lists the jobs")
                       : no_job_in(request.paths);
  for (auto& [name, uses] : result.data_sets) put_writers_first(uses);
  return result;
}

}  // namespace djc
