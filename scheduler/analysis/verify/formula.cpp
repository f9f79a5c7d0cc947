#include "scheduler/analysis/verify/formula.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include <cadical.hpp>

namespace djc {
namespace {

/// CaDiCaL 3 renamed this call.
void declare_variables(auto& cadical, Literal last) {
  if constexpr (requires { cadical.resize(last); }) {
    cadical.resize(last);
  } else {
    cadical.reserve(last);
  }
}

}  // namespace

struct Formula::Solver final : CaDiCaL::Terminator {
  explicit Solver(const ShouldStop& should_stop_) : should_stop(should_stop_) {
    cadical.set("quiet", 1);
    // The formula is asked many easy questions, which rewriting it between them only slows.
    cadical.set("inprocessing", 0);
    cadical.set("lucky", 0);
    // With this, CaDiCaL 3 would add variables of its own among ours.
    cadical.set("factor", 0);
    cadical.connect_terminator(this);
  }

  bool terminate() override { return should_stop(); }

  const ShouldStop& should_stop;
  CaDiCaL::Solver cadical;
};

Formula::Formula(const ShouldStop& should_stop) : solver_(std::make_unique<Solver>(should_stop)) {
  solver_->cadical.add(yes);
  solver_->cadical.add(0);
}

Formula::~Formula() = default;

Literal Formula::fresh() {
  // More than a laptop's memory would hold is as good as endless.
  constexpr Literal most_variables = 20'000'000;
  if (last_ % 1024 == 0 && (last_ > most_variables || solver_->should_stop())) throw OutOfTime();
  return ++last_;
}

void Formula::require(const Literals& clause) {
  if (std::ranges::count(clause, yes) > 0) return;
  for (const Literal literal : clause) solver_->cadical.add(literal);
  solver_->cadical.add(0);
}

Literal Formula::any(Literals literals) {
  std::erase(literals, no);
  if (std::ranges::count(literals, yes) > 0) return yes;
  if (literals.size() < 2) return literals.empty() ? no : literals.front();
  const Literal result = fresh();
  for (const Literal literal : literals) require({-literal, result});
  literals.push_back(-result);
  require(literals);
  return result;
}

Literal Formula::all(Literals literals) {
  for (Literal& literal : literals) literal = -literal;
  return -any(std::move(literals));
}

Literal Formula::at_least(std::size_t count, const Literals& literals) {
  if (count == 0 || count > literals.size()) return count == 0 ? yes : no;
  if (count == 1 || count == literals.size()) return count == 1 ? any(literals) : all(literals);
  // reached[n]: n of those so far are true. Only the counts that can still lead to `count` are kept up.
  Literals reached(count + 1, no);
  reached[0] = yes;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    const std::size_t left = literals.size() - i - 1;
    for (std::size_t n = std::min(i + 1, count); n > 0 && n + left >= count; --n) {
      reached[n] = any({reached[n], all({reached[n - 1], literals[i]})});
    }
  }
  return reached[count];
}

bool Formula::solve(const Literals& assumptions) {
  constexpr int satisfiable = 10;
  if (solver_->should_stop()) throw OutOfTime();
  declare_variables(solver_->cadical, last_);
  for (const Literal literal : assumptions) solver_->cadical.assume(literal);
  const int result = solver_->cadical.solve();
  if (result == 0) throw OutOfTime();
  return result == satisfiable;
}

bool Formula::holds(Literal literal) const {
  return (solver_->cadical.val(std::abs(literal)) > 0) == (literal > 0);
}

}  // namespace djc
