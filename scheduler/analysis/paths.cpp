#include "scheduler/analysis/paths.hpp"

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <span>

namespace djc {
namespace {

constexpr std::size_t sources_in_pass = 256;
using Sources = std::bitset<sources_in_pass>;

/// A pair, by the places of its vertices in the walk.
struct PathQuery {
  Vertex from;
  Vertex to;
  std::uint32_t index;
  std::uint32_t bit = 0;
};

void answer_in_one_pass(const Adjacency& edges, const Walk& walk, std::span<const PathQuery> queries,
                        std::vector<bool>& answers) {
  const Vertex first = queries.front().from;
  const Vertex last = std::ranges::max(queries, {}, &PathQuery::to).to;
  std::vector<Sources> reached(last - first + 1);
  for (const PathQuery& query : queries) reached[query.from - first].set(query.bit);
  for (Vertex place = first; place < last; ++place) {
    if (reached[place - first].none()) continue;
    for (const Vertex next : edges[walk.order[place - 1]]) {
      if (const Vertex later = walk.place[next]; later > place && later <= last)
        reached[later - first] |= reached[place - first];
    }
  }
  for (const PathQuery& query : queries) answers[query.index] = reached[query.to - first][query.bit];
}

}  // namespace

std::vector<bool> have_paths(std::size_t vertices, const std::vector<Edge>& edges,
                             const std::vector<Edge>& pairs) {
  std::vector<bool> answers(pairs.size());
  if (pairs.empty()) return answers;
  const Adjacency onward(vertices, edges);
  const Walk walk = walk_depth_first(onward);
  std::vector<PathQuery> queries;
  for (std::uint32_t index = 0; index < pairs.size(); ++index) {
    if (const auto [from, to] = pairs[index]; walk.goes_forward(from, to))
      queries.push_back({walk.place[from], walk.place[to], index});
  }
  std::ranges::sort(queries, {}, &PathQuery::from);
  for (auto first = queries.begin(); first != queries.end();) {
    auto end = first + 1;
    for (; end != queries.end(); ++end) {
      const std::uint32_t bit = (end - 1)->bit + (end->from == (end - 1)->from ? 0 : 1);
      if (bit == sources_in_pass) break;
      end->bit = bit;
    }
    answer_in_one_pass(onward, walk, {first, end}, answers);
    first = end;
  }
  return answers;
}

}  // namespace djc
