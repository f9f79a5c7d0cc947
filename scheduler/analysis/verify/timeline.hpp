#pragma once

#include <vector>

#include "scheduler/analysis/graph.hpp"
#include "scheduler/analysis/verify/formula.hpp"

namespace djc {

using Instant = Vertex;

/// One instant comes before another, if both conditions hold.
struct Precedence {
  Instant earlier = 0;
  Instant later = 0;
  Literal condition = Formula::yes;
  Literal other_condition = Formula::yes;
  bool may_coincide = false;
};

/// Formulas about the order of instants. The solver does not know of time: where its solution would put an
/// instant before itself, the conditions that lead round that cycle are forbidden, and it is asked again.
class Timeline {
 public:
  explicit Timeline(Formula& formula) : formula_(formula) {}

  /// No two instants coincide whose `alone` is true.
  Instant add_instant(Literal alone = Formula::no);
  void add(const Precedence& precedence);
  /// True only if the one comes before the other, and `condition` holds.
  Literal precedes(Instant earlier, Instant later, Literal condition = Formula::yes,
                   bool may_coincide = false);

  bool solve(const Literals& assumptions);
  /// In the latest solution. Later instants have higher times.
  [[nodiscard]] Vertex time_of(Instant instant) const { return times_[instant]; }

 private:
  /// Empty if the solution is possible.
  std::vector<Literals> find_cycles();

  Formula& formula_;
  Literals alone_;
  std::vector<Precedence> precedences_;
  std::vector<Vertex> times_;
};

}  // namespace djc
