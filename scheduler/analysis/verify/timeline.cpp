#include "scheduler/analysis/verify/timeline.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace djc {
namespace {

/// The precedences that hold among instants which a solution has forced together.
class PathFinder {
 public:
  PathFinder(std::size_t instants, const std::vector<const Precedence*>& inner)
      : inner_(inner), reached_by_(instants) {
    std::vector<Edge> leaving;
    for (Vertex i = 0; i < inner.size(); ++i) leaving.emplace_back(inner[i]->earlier, i);
    leaving_ = Adjacency(instants, leaving);
  }

  /// Adds to the clause the negated conditions of a shortest path.
  void forbid_path(Instant from, Instant to, Literals& clause) {
    std::vector<Instant> seen{from};
    for (std::size_t next = 0; from != to && reached_by_[to] == nullptr; ++next) {
      for (const Vertex index : leaving_[seen[next]]) {
        const Instant later = inner_[index]->later;
        if (later == from || reached_by_[later] != nullptr) continue;
        reached_by_[later] = inner_[index];
        seen.push_back(later);
      }
    }
    for (Instant at = to; at != from; at = reached_by_[at]->earlier) {
      clause.insert(clause.end(), {-reached_by_[at]->condition, -reached_by_[at]->other_condition});
    }
    for (const Instant instant : seen) reached_by_[instant] = nullptr;
  }

 private:
  const std::vector<const Precedence*>& inner_;
  Adjacency leaving_;
  std::vector<const Precedence*> reached_by_;
};

}  // namespace

Instant Timeline::add_instant(Literal alone) {
  alone_.push_back(alone);
  return static_cast<Instant>(alone_.size() - 1);
}

void Timeline::add(const Precedence& precedence) {
  if (precedence.condition != Formula::no && precedence.other_condition != Formula::no)
    precedences_.push_back(precedence);
}

Literal Timeline::precedes(Instant earlier, Instant later, Literal condition, bool may_coincide) {
  if (condition == Formula::no) return Formula::no;
  const Literal chosen = formula_.fresh();
  formula_.require({-chosen, condition});
  add({earlier, later, chosen, Formula::yes, may_coincide});
  return chosen;
}

bool Timeline::solve(const Literals& assumptions) {
  while (formula_.solve(assumptions)) {
    std::vector<Literals> cycles = find_cycles();
    if (cycles.empty()) return true;
    for (Literals& clause : cycles) std::ranges::sort(clause);
    std::ranges::sort(cycles);
    cycles.erase(std::ranges::unique(cycles).begin(), cycles.end());
    for (const Literals& clause : cycles) formula_.require(clause);
  }
  return false;
}

std::vector<Literals> Timeline::find_cycles() {
  std::vector<const Precedence*> holding;
  std::vector<Edge> edges;
  for (const Precedence& precedence : precedences_) {
    if (!formula_.holds(precedence.condition) || !formula_.holds(precedence.other_condition)) continue;
    holding.push_back(&precedence);
    edges.emplace_back(precedence.earlier, precedence.later);
  }
  times_ = ordered_components(alone_.size(), edges);
  std::erase_if(holding, [&](const Precedence* one) { return times_[one->earlier] != times_[one->later]; });
  std::vector<Literals> cycles;
  if (holding.empty()) return cycles;

  PathFinder finder(alone_.size(), holding);
  for (const Precedence* one : holding) {
    // Each costs a search, and the first few often make the solver avoid the rest.
    constexpr std::size_t most_cycles = 200;
    if (one->may_coincide || cycles.size() == most_cycles) continue;
    finder.forbid_path(one->later, one->earlier,
                       cycles.emplace_back(Literals{-one->condition, -one->other_condition}));
  }
  std::vector<std::optional<Instant>> owners(alone_.size());
  for (Instant instant = 0; instant < alone_.size(); ++instant) {
    if (!formula_.holds(alone_[instant])) continue;
    const std::optional<Instant> owner = std::exchange(owners[times_[instant]], instant);
    if (!owner) continue;
    Literals& clause = cycles.emplace_back(Literals{-alone_[instant], -alone_[*owner]});
    finder.forbid_path(instant, *owner, clause);
    finder.forbid_path(*owner, instant, clause);
  }
  return cycles;
}

}  // namespace djc
