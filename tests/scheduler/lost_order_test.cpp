#include "scheduler/analysis/verify/lost_order.hpp"

#include <regex>

#include "tests/scheduler/brute_force.hpp"
#include "tests/scheduler/random_design.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/deck.hpp"

namespace djc {
namespace {

using JobPair = std::pair<Name, Name>;

struct SearchedDesign {
  explicit SearchedDesign(const std::string& jcl) {
    std::vector<SearchedJob> jobs;
    for (const ReadJob& job : read_jcl(jcl).jobs) {
      design.add(job.definition, job.directives);
      jobs.push_back({job.definition, job.directives.external});
    }
    design.link();
    orders = orders_in_every_run(jobs);
    for (const Vertex from : design.members()) {
      for (const Vertex to : design.successors[from]) paths.emplace(design[from].name, design[to].name);
    }
    for (const Vertex middle : design.members()) {
      for (const auto& [from, reached] : std::set(paths)) {
        for (const auto& [start, to] : std::set(paths)) {
          if (reached == design[middle].name && start == reached) paths.emplace(from, to);
        }
      }
    }
  }

  [[nodiscard]] bool leads(Name from, Name to) const { return from == to || paths.contains({from, to}); }
  [[nodiscard]] bool is_between(const JobPair& inner, const JobPair& outer) const {
    return leads(outer.first, inner.first) && leads(inner.second, outer.second);
  }

  Design design;
  Orders orders;
  std::set<JobPair> paths;
};

/// With a few successors, counts, policies or whole jobs changed.
std::string changed_design(std::string jcl, unsigned seed) {
  static const std::vector<std::pair<std::regex, std::string>> changes{
      {std::regex(R"(,RL=\(.\))"), ""},
      {std::regex(R"(RL=\(.,)"), "RL=("},
      {std::regex(R"(,NR=\(.,.\))"), ""},
      {std::regex("HC=1"), "HC=0"},
      {std::regex("HC=2"), "HC=1"},
      {std::regex("HC=3"), "HC=2"},
      {std::regex("HC=1"), "HC=2"},
      {std::regex("AB=R"), "AB=D"},
      {std::regex("NC=F"), "NC=D"},
      {std::regex("NC=D"), "NC=R"},
      {std::regex("//[B-G] JOB\n.*\n.*\n.*\n.*\n"), ""}};
  std::mt19937 random(seed);
  for (auto left = 1 + random() % 5; left > 0; --left) {
    const auto& [pattern, replacement] = changes[random() % changes.size()];
    const std::vector<std::smatch> places(std::sregex_iterator(jcl.begin(), jcl.end(), pattern), {});
    if (places.empty()) continue;
    const std::smatch& place = places[random() % places.size()];
    jcl = place.prefix().str() + replacement + place.suffix().str();
  }
  return jcl;
}

/// Returns how many pairs `diff` reports.
std::size_t compare_lost_order(unsigned seed) {
  const std::string old_jcl = RandomDesign(seed, 6).jcl;
  const std::string new_jcl =
      seed % 4 == 0 ? RandomDesign(seed + 100'000, 6).jcl : changed_design(old_jcl, seed);
  CAPTURE(seed, old_jcl, new_jcl);
  const SearchedDesign before(old_jcl);
  const SearchedDesign after(new_jcl);
  std::set<JobPair> lost;
  for (const JobPair& pair : before.paths) {
    const JobPair reversed(pair.second, pair.first);
    if (before.orders.both_start.contains(pair) && !before.orders.starts_first.contains(reversed) &&
        after.orders.starts_first.contains(reversed))
      lost.insert(pair);
  }

  const Matching whole(before.design, after.design);
  const auto [old_part, new_part] = changed_parts(whole, CardChanges(whole));
  std::set<JobPair> reported;
  for (const auto& [first, second] :
       find_lost_order(Matching(old_part, new_part), [] { return false; }).pairs)
    reported.emplace(old_part[first].name, old_part[second].name);

  for (const JobPair& pair : reported) {
    CAPTURE(pair.first.str(), pair.second.str());
    REQUIRE(lost.contains(pair));
    REQUIRE(std::ranges::count_if(reported,
                                  [&](const JobPair& inner) { return before.is_between(inner, pair); }) == 1);
  }
  for (const JobPair& pair : lost) {
    CAPTURE(pair.first.str(), pair.second.str());
    REQUIRE(std::ranges::any_of(reported,
                                [&](const JobPair& nearer) { return before.is_between(nearer, pair); }));
  }
  return reported.size();
}

}  // namespace

TEST_CASE("diff reports just the nearest pairs that a search of every run finds out of order", "[proofs]") {
  std::size_t pairs = 0;
  for (unsigned seed = 1; seed <= 3000; ++seed) pairs += compare_lost_order(seed);
  CHECK(pairs > 300);
}

}  // namespace djc
