#include "scheduler/analysis/verify/run_formula.hpp"

#include <algorithm>
#include <utility>

namespace djc {

RunFormula::RunFormula(Formula& formula, Timeline& timeline, const Topology& topology, const JobSet& scope,
                       const Literals& fails, bool reruns)
    : formula_(formula),
      timeline_(timeline),
      topology_(topology),
      scope_(scope),
      attempts_per_job_(reruns ? 2 : 1) {
  for (std::size_t i = 0; i < scope.size() * attempts_per_job_; ++i)
    attempts_.push_back(make_attempt(fails[i % attempts_per_job_ * scope.size() + i / attempts_per_job_]));
  for (const Vertex job : scope) {
    add_count(job);
    add_flushes(job, first(job), false);
    if (!reruns) continue;
    // N9: the count is 0 already, so a rerun starts as it is read.
    const Attempt& rerun = attempts(job).back();
    formula_.require({-rerun.starts, topology.design.info(job).is_member ? first(job).abends : Formula::no});
    formula_.require({-rerun.starts, rerun.ends, rerun.flushed});
    formula_.require({-rerun.flushed, rerun.starts});
    timeline_.add({first(job).end, rerun.start, rerun.starts});
    add_flushes(job, rerun, true);
  }
}

Attempt RunFormula::make_attempt(Literal fails) {
  Attempt attempt{.starts = formula_.fresh(), .ends = formula_.fresh(), .flushed = formula_.fresh()};
  attempt.completes = formula_.all({attempt.ends, -fails});
  attempt.abends = formula_.all({attempt.ends, fails});
  attempt.start = timeline_.add_instant();
  attempt.end = timeline_.add_instant(attempt.ends);
  attempt.flush_order = timeline_.add_instant();
  formula_.require({-attempt.ends, attempt.starts});
  formula_.require({-attempt.ends, -attempt.flushed});
  timeline_.add({attempt.start, attempt.end, attempt.starts});
  return attempt;
}

// N4
Literal RunFormula::causes(Response response, Vertex predecessor, const Attempt& attempt, Vertex job) {
  const Policies policies = topology_.design.info(job).policies;
  if (!topology_.design.info(predecessor).gives_completion) return Formula::no;
  if (policies.normal == response) return policies.abnormal == response ? attempt.ends : attempt.completes;
  return policies.abnormal == response ? attempt.abends : Formula::no;
}

// N2 and N5: it starts only after enough completions; and if enough come, it does not stay waiting.
void RunFormula::add_count(Vertex job) {
  const Attempt& own = first(job);
  const std::size_t needed = topology_.needed(job);
  Literals lowering;
  std::vector<Instant> instants;
  for (const Vertex predecessor : topology_.design.predecessors[job]) {
    for (const Attempt& attempt : attempts(predecessor)) {
      const Literal lowers = causes(Response::decrement, predecessor, attempt, job);
      if (lowers == Formula::no) continue;
      lowering.push_back(lowers);
      instants.push_back(attempt.end);
    }
  }
  const Literal enough = formula_.at_least(needed, lowering);
  formula_.require({-enough, own.ends, own.flushed});
  formula_.require({-own.starts, enough});
  if (needed == lowering.size()) {
    for (const Instant instant : instants) timeline_.add({instant, own.start, own.starts});
  } else if (needed > 0) {
    for (std::size_t i = 0; i < lowering.size(); ++i)
      lowering[i] = timeline_.precedes(instants[i], own.start, lowering[i]);
    formula_.require({-own.starts, formula_.at_least(needed, lowering)});
  }
}

// N6: whatever would flush a job either comes after its end, or flushes it no later than that.
void RunFormula::add_flushes(Vertex job, const Attempt& attempt, bool is_rerun) {
  Literals reasons{-attempt.flushed};
  const auto add = [&](Literal comes, const Attempt& from, bool may_be_its_own) {
    if (comes == Formula::no || &from == &attempt) return;
    Literal arrives = comes;
    if (is_rerun) {
      arrives = timeline_.precedes(attempt.start, from.end, formula_.all({comes, attempt.starts}));
      formula_.require({-comes, -attempt.starts, arrives, timeline_.precedes(from.end, attempt.start)});
    }
    formula_.require({-arrives, attempt.ends, attempt.flushed});
    timeline_.add({attempt.end, from.end, arrives, attempt.ends, may_be_its_own});
    timeline_.add({attempt.end, from.end, arrives, attempt.flushed, true});
    // Without reruns nothing has to come after a flush, so it does no harm to think it earlier than it is.
    if (attempts_per_job_ > 1) arrives = timeline_.precedes(from.end, attempt.end, arrives, true);
    reasons.push_back(may_be_its_own ? timeline_.precedes(from.flush_order, attempt.flush_order, arrives)
                                     : arrives);
  };
  for (const Vertex predecessor : topology_.design.predecessors[job]) {
    for (const Attempt& from : attempts(predecessor)) {
      add(causes(Response::flush, predecessor, from, job), from, false);
      add(from.flushed, from, topology_.in_one_cycle(predecessor, job));
    }
  }
  formula_.require(reasons);
}

Choices RunFormula::choices() const {
  std::vector<std::pair<Vertex, Choice>> timed;
  for (std::size_t i = 0; i < attempts_.size(); ++i) {
    const Attempt& attempt = attempts_[i];
    const auto add = [&](Literal happens, Instant instant, Choice::Kind kind) {
      if (formula_.holds(happens))
        timed.emplace_back(timeline_.time_of(instant), Choice{scope_[i / attempts_per_job_], kind});
    };
    if (i % attempts_per_job_ == 1) add(attempt.starts, attempt.start, Choice::Kind::resubmitted);
    add(attempt.completes, attempt.end, Choice::Kind::completes);
    add(attempt.abends, attempt.end, Choice::Kind::abends);
  }
  std::ranges::sort(timed, {}, &std::pair<Vertex, Choice>::first);
  Choices choices(timed.size());
  std::ranges::transform(timed, choices.begin(), &std::pair<Vertex, Choice>::second);
  return choices;
}

}  // namespace djc
