#include "scheduler/analysis/shared_data.hpp"

#include <algorithm>
#include <cstdint>
#include <set>

#include <tsl/robin_map.h>

namespace djc {
namespace {

void for_each_use(const Design& design, const std::function<bool(Vertex)>& is_wanted, auto visit) {
  for (Vertex job = 0; job < design.size(); ++job) {
    if (!design.info(job).has_data || !is_wanted(job)) continue;
    for (const DataUse& use : design[job].effective().uses) visit(job, use);
  }
}

}  // namespace

std::vector<std::vector<DataUser>> shared_data_sets(const Design& design,
                                                    const std::function<bool(Vertex)>& is_wanted) {
  const auto key_of = [&](Vertex job, const DataUse& use) {
    return static_cast<std::uint64_t>(key_of_data_set(use.name)) ^ design[job].node.hash();
  };
  // Most data sets are only read, or have one user, so the lists are made last.
  struct Changed {
    Vertex first_writer;
    std::uint32_t place;
  };
  constexpr std::uint32_t no_place = ~std::uint32_t{0};
  tsl::robin_map<std::uint64_t, Changed> changed;
  for_each_use(design, is_wanted, [&](Vertex job, const DataUse& use) {
    if (use.changes()) changed.try_emplace(key_of(job, use), Changed{job, no_place});
  });
  std::vector<std::pair<Vertex, const DataUse*>> uses;
  std::vector<Changed*> changes;
  std::vector<std::vector<DataUser>> shared;
  for_each_use(design, is_wanted, [&](Vertex job, const DataUse& use) {
    const auto found = changed.find(key_of(job, use));
    if (found == changed.end()) return;
    uses.emplace_back(job, &use);
    Changed& change = *changes.emplace_back(&found.value());
    if (change.place != no_place || change.first_writer == job) return;
    change.place = static_cast<std::uint32_t>(shared.size());
    shared.emplace_back();
  });
  for (std::size_t index = 0; index < uses.size(); ++index) {
    if (changes[index]->place == no_place) continue;
    const auto [job, use] = uses[index];
    std::vector<DataUser>& users = shared[changes[index]->place];
    DataUser& user = !users.empty() && users.back().job == job ? users.back()
                                                               : users.emplace_back(DataUser{job, use, use});
    if (use->access > user.strongest->access) user.strongest = use;
    user.last_step = std::max(user.last_step, use->step.value_or(max_steps));
    if (use->changes())
      user.last_changing_step = std::max(user.last_changing_step, use->step.value_or(max_steps));
  }
  return shared;
}

std::vector<std::string> data_sets_between(const JobDefinition& one, const JobDefinition& other) {
  std::set<std::string> names;
  for (const DataUse& own : one.effective().uses) {
    for (const DataUse& its : other.effective().uses) {
      if ((own.changes() || its.changes()) && own.name == its.name) names.insert(own.name);
    }
  }
  return {names.begin(), names.end()};
}

}  // namespace djc
