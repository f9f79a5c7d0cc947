#include "scheduler/analysis/shared_data.hpp"

#include <algorithm>
#include <cstdint>
#include <set>

#include <tsl/robin_map.h>

namespace djc {
namespace {

/// A use, with what the search needs of it close at hand.
struct KeyedUse {
  std::uint64_t key;
  Vertex job;
  std::uint32_t index;  ///< Among the uses of the job.
};

struct KeyedUses {
  std::vector<KeyedUse> all;
  std::vector<std::uint32_t> changes;  ///< Their places in `all`.
};

KeyedUses keyed_uses(const Design& design, const std::function<bool(Vertex)>& is_wanted) {
  KeyedUses keyed;
  for (Vertex job = 0; job < design.size(); ++job) {
    if (!design.info(job).has_data || !is_wanted(job)) continue;
    const Name node = design[job].node;
    for (std::uint32_t index = 0; const DataUse& use : design[job].effective().uses) {
      if (use.changes()) keyed.changes.push_back(static_cast<std::uint32_t>(keyed.all.size()));
      keyed.all.push_back({key_on_node(key_of_data_set(use.name), node), job, index++});
    }
  }
  return keyed;
}

void add_use(std::vector<DataUser>& users, Vertex job, const DataUse& use) {
  DataUser& user = !users.empty() && users.back().job == job ? users.back()
                                                             : users.emplace_back(DataUser{job, &use, &use});
  // A step that only names it does not settle whether the job needs it.
  if (!user.first->is_input && !user.first->changes()) user.first = &use;
  if (use.access > user.strongest->access) user.strongest = &use;
  user.last_step = std::max(user.last_step, use.step.value_or(max_steps));
  if (use.changes())
    user.last_changing_step = std::max(user.last_changing_step, use.step.value_or(max_steps));
}

}  // namespace

std::vector<std::vector<DataUser>> shared_data_sets(const Design& design,
                                                    const std::function<bool(Vertex)>& is_wanted) {
  const auto [uses, changes] = keyed_uses(design, is_wanted);
  // Most data sets are only read, or have one user, so the lists are made last.
  constexpr std::uint32_t no_list = ~std::uint32_t{0};
  struct Changed {
    Vertex first_writer;
    std::uint32_t list;
  };
  tsl::robin_map<std::uint64_t, Changed> changed;
  changed.reserve(changes.size());
  for (const std::uint32_t place : changes)
    changed.try_emplace(uses[place].key, Changed{uses[place].job, no_list});
  std::uint32_t lists = 0;
  for (const KeyedUse& use : uses) {
    const auto found = changed.find(use.key);
    if (found != changed.end() && found->second.list == no_list && found->second.first_writer != use.job)
      found.value().list = lists++;
  }
  std::vector<std::vector<DataUser>> shared(lists);
  for (const KeyedUse& use : uses) {
    if (const auto found = changed.find(use.key); found != changed.end() && found->second.list != no_list)
      add_use(shared[found->second.list], use.job, design[use.job].effective().uses[use.index]);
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
