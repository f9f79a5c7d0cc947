#include "scheduler/analysis/verify/run_formula.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace djc {

RunFormula::RunFormula(Formula& formula, Timeline& timeline, const Topology& topology, const JobSet& scope,
                       std::span<const Failing> failings, bool reruns, bool must_rejoin, JobSet given)
    : formula_(formula),
      timeline_(timeline),
      topology_(topology),
      scope_(scope),
      given_(std::move(given)),
      attempts_per_job_(reruns ? 2 : 1) {
  for (std::size_t i = 0; i < scope.size() * attempts_per_job_; ++i)
    attempts_.push_back(make_attempt(scope[i / attempts_per_job_],
                                     failings[i % attempts_per_job_ * scope.size() + i / attempts_per_job_]));
  // Nothing can reach a job with no predecessors, so its rerun does the same in a new network. Others must
  // rejoin.
  for (std::size_t i = 1; reruns && i < attempts_.size(); i += 2) {
    const bool rejoins = must_rejoin && !topology.design.predecessors[scope[i / 2]].empty();
    attempts_[i].rejoins = formula_.all({attempts_[i].starts, rejoins ? Formula::yes : formula_.fresh()});
  }
  for (const Vertex job : scope) {
    if (std::ranges::binary_search(given_, job)) continue;
    if (!topology.design.groups.has(job)) {
      add_count(job);
      add_flushes(job, first(job), false);
    } else if (!groups_.contains(&topology.design.groups.of(job))) {
      add_group(topology.design.groups.of(job), failings);
    }
    if (!reruns) continue;
    // N9: the count is 0 already, so a rerun starts as it is read.
    const Attempt& rerun = attempts(job).back();
    formula_.require({-rerun.starts, topology.design.info(job).is_member ? first(job).abends : Formula::no});
    // N10: after a normal signal, it would be cut off.
    if (first(job).givings.size() > 1) formula_.require({-rerun.starts, -first(job).givings.back().normal});
    formula_.require({-rerun.starts, rerun.ends, rerun.flushed});
    formula_.require({-rerun.flushed, rerun.starts});
    timeline_.add({first(job).end, rerun.start, rerun.starts});
    add_flushes(job, rerun, true);
  }
}

void RunFormula::add_group(const DesignGroups::Group& group, std::span<const Failing> failings) {
  std::vector<GroupFormula::Member> members;
  members.reserve(group.jobs.size());
  for (const std::optional<Vertex> job : group.jobs)
    members.push_back(
        job ? GroupFormula::Member{&first(*job), failings[index_in(scope_, *job)].fails, submittings_of(*job)}
            : GroupFormula::Member());
  groups_.try_emplace(&group, formula_, timeline_, group.coded(), std::move(members));
}

Literal RunFormula::has_meant_error(Vertex job) const {
  const DesignGroups& groups = topology_.design.groups;
  return groups.has(job) ? groups_.at(&groups.of(job)).has_meant_error() : Formula::no;
}

void RunFormula::share_codes_with(const RunFormula& other) {
  for (const auto& [group, own] : groups_) {
    for (GroupPlace job = 0; job < group->coded().size(); ++job) {
      for (std::size_t i = 0; i < own.ends_of(job).size(); ++i)
        formula_.require_same(own.ends_of(job)[i].is_chosen,
                              other.groups_.at(group).ends_of(job)[i].is_chosen);
    }
  }
}

Attempt RunFormula::make_attempt(Vertex job, Failing failing) {
  const Literal fails = failing.fails;
  Attempt attempt{.starts = formula_.fresh(),
                  .ends = formula_.fresh(),
                  .is_silent = failing.is_silent,
                  .flushed = formula_.fresh()};
  attempt.completes = formula_.all({attempt.ends, -fails});
  attempt.abends = formula_.all({attempt.ends, fails});
  attempt.start = timeline_.add_instant();
  attempt.end = timeline_.add_instant(attempt.ends);
  attempt.flush_order = timeline_.add_instant();
  formula_.require({-attempt.ends, attempt.starts});
  formula_.require({-attempt.ends, -attempt.flushed});
  timeline_.add({attempt.start, attempt.end, attempt.starts});
  attempt.givings = {{attempt.completes, formula_.all({attempt.abends, -attempt.is_silent}), attempt.end}};
  if (const Signalling* signalling = topology_.design.signalling(job))
    add_signal(*signalling, fails, attempt);
  for (const SubmissionLink& link : topology_.design.submissions_from(job)) {
    if (attempt.submittings.empty() || attempt.submittings.back().link.step != link.step)
      attempt.submittings.push_back(make_submitting(link, fails, attempt));
  }
  return attempt;
}

Instant RunFormula::instant_within(const Attempt& attempt, Literal happens) {
  const Instant instant = timeline_.add_instant(happens);
  formula_.require({-happens, attempt.starts});
  timeline_.add({attempt.start, instant, happens});
  timeline_.add({instant, attempt.end, happens});
  return instant;
}

// N12. An abnormal signal counts as an abend.
void RunFormula::add_signal(const Signalling& signalling, Literal fails, Attempt& attempt) {
  const Literal normal = signalling.normal ? formula_.fresh() : Formula::no;
  const Literal abnormal =
      signalling.abnormal ? formula_.all({formula_.fresh(), fails, -normal}) : Formula::no;
  const Literal signals = formula_.any({normal, abnormal});
  attempt.givings = {{formula_.all({attempt.completes, -signals}),
                      formula_.all({attempt.givings.front().abnormal, -signals}), attempt.end},
                     {normal, abnormal, instant_within(attempt, signals)}};
}

// P8
Submitting RunFormula::make_submitting(const SubmissionLink& link, Literal fails, const Attempt& attempt) {
  const Literal with_completion = link.on_completion ? attempt.completes : Formula::no;
  if (!link.is_early)
    return {link,
            formula_.any({with_completion,
                          link.on_abend ? formula_.all({formula_.fresh(), attempt.abends}) : Formula::no}),
            attempt.end};
  const Literal happens = formula_.any(
      {with_completion, formula_.all({formula_.fresh(), link.on_completion ? Formula::yes : fails})});
  return {link, happens, instant_within(attempt, happens)};
}

std::vector<Submitting> RunFormula::submittings_of(Vertex job) const {
  std::vector<Submitting> found;
  for (const SubmissionLink& link : topology_.design.submissions_to(job)) {
    for (const Attempt& attempt : attempts(link.from))
      std::ranges::copy_if(attempt.submittings, std::back_inserter(found),
                           [&](const Submitting& one) { return one.link.step == link.step; });
  }
  return found;
}

Literal RunFormula::is_submitted(Vertex job) {
  Literals ways;
  for (const Submitting& one : submittings_of(job)) ways.push_back(one.happens);
  return ways.empty() ? Formula::yes : formula_.any(ways);
}

// N4
Literal RunFormula::causes(Response response, Vertex predecessor, const Giving& giving, Vertex job) {
  const Policies policies = topology_.design.info(job).policies;
  if (!topology_.design.info(predecessor).gives_completion) return Formula::no;
  return formula_.any({policies.normal == response ? giving.normal : Formula::no,
                       policies.abnormal == response ? giving.abnormal : Formula::no});
}

Literal RunFormula::is_submitted_by(Vertex job, Instant instant, Literal gives) {
  const std::vector<Submitting> submittings = submittings_of(job);
  Literals earlier;
  for (const Submitting& one : submittings)
    earlier.push_back(timeline_.precedes(one.instant, instant, one.happens));
  const Literal in_time = formula_.any(earlier);
  for (const Submitting& one : submittings)
    formula_.require({-gives, in_time, -one.happens, timeline_.precedes(instant, one.instant)});
  return in_time;
}

// N5, N7 and N9
void RunFormula::add_lowerings(Vertex predecessor, Vertex job, Literals& lowering,
                               std::vector<Instant>& instants) {
  Literals by_first_run;
  for (const Attempt& attempt : attempts(predecessor)) {
    const Literal is_spent = topology_.switches.rerun_counts_once()
                                 ? formula_.all({attempt.rejoins, formula_.any(by_first_run)})
                                 : Formula::no;
    for (const Giving& giving : attempt.givings) {
      Literal lowers = formula_.all({causes(Response::decrement, predecessor, giving, job), -is_spent});
      if (lowers == Formula::no) continue;
      if (topology_.may_miss(job, predecessor, giving.instant != attempt.end))
        lowers = formula_.all({lowers, is_submitted_by(job, giving.instant, lowers)});
      by_first_run.push_back(lowers);
      lowering.push_back(lowers);
      instants.push_back(giving.instant);
    }
  }
}

// N2 and N5: it starts only after enough completions; and if enough come, it does not stay waiting.
void RunFormula::add_count(Vertex job) {
  const Attempt& own = first(job);
  const std::size_t needed = topology_.needed(job);
  Literals lowering;
  std::vector<Instant> instants;
  for (const Vertex predecessor : topology_.design.predecessors[job])
    add_lowerings(predecessor, job, lowering, instants);
  const Literal enough = formula_.at_least(needed, lowering);
  formula_.require({-enough, -is_submitted(job), own.ends, own.flushed});
  Literals submitted_before{-own.starts};
  for (const Submitting& one : submittings_of(job))
    submitted_before.push_back(timeline_.precedes(one.instant, own.start, one.happens));
  if (submitted_before.size() > 1) formula_.require(submitted_before);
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
  const auto add = [&](Literal comes, const Attempt& from, Instant when, bool may_be_its_own) {
    if (comes == Formula::no || &from == &attempt) return;
    Literal arrives = comes;
    if (is_rerun) {
      arrives = timeline_.precedes(attempt.start, when, formula_.all({comes, attempt.starts}));
      formula_.require({-comes, -attempt.starts, arrives, timeline_.precedes(when, attempt.start)});
    }
    formula_.require({-arrives, attempt.ends, attempt.flushed});
    timeline_.add({attempt.end, when, arrives, attempt.ends, may_be_its_own});
    timeline_.add({attempt.end, when, arrives, attempt.flushed, true});
    // Without reruns nothing has to come after a flush, so it does no harm to think it earlier than it is.
    if (attempts_per_job_ > 1) arrives = timeline_.precedes(when, attempt.end, arrives, true);
    reasons.push_back(may_be_its_own ? timeline_.precedes(from.flush_order, attempt.flush_order, arrives)
                                     : arrives);
  };
  for (const Vertex predecessor : topology_.design.predecessors[job]) {
    for (const Attempt& from : attempts(predecessor)) {
      for (const Giving& giving : from.givings)
        add(causes(Response::flush, predecessor, giving, job), from, giving.instant, false);
      add(from.flushed, from, from.end, topology_.in_one_cycle(predecessor, job));
    }
  }
  formula_.require(reasons);
}

void RunFormula::add_outcome(Choice& end) const {
  const DesignGroups& groups = topology_.design.groups;
  if (!groups.has(end.job)) return;
  const Outcome outcome =
      end.outcome.emplace(groups_.at(&groups.of(end.job)).outcome_of(groups.place_of(end.job)));
  if (outcome.abended())
    end.kind = outcome.abend == jcl_error_code ? Choice::Kind::has_jcl_error : Choice::Kind::abends;
}

Choices RunFormula::choices() const {
  std::vector<std::pair<Vertex, Choice>> timed;
  for (std::size_t i = 0; i < attempts_.size(); ++i) {
    if (std::ranges::binary_search(given_, scope_[i / attempts_per_job_])) continue;
    const Attempt& attempt = attempts_[i];
    const auto add = [&](Literal happens, Instant instant, Choice::Kind kind, StepIndex step = 0) {
      if (formula_.holds(happens))
        timed.emplace_back(timeline_.time_of(instant), Choice{scope_[i / attempts_per_job_], kind, step});
    };
    if (i % attempts_per_job_ == 1) add(attempt.starts, attempt.start, Choice::Kind::resubmitted);
    add(attempt.completes, attempt.end, Choice::Kind::completes);
    add(attempt.abends, attempt.end,
        formula_.holds(attempt.is_silent) ? Choice::Kind::has_jcl_error : Choice::Kind::abends);
    if (formula_.holds(attempt.ends)) add_outcome(timed.back().second);
    for (const Giving& signal : std::span(attempt.givings).subspan(1)) {
      add(signal.normal, signal.instant, Choice::Kind::signals_normal);
      add(signal.abnormal, signal.instant, Choice::Kind::signals_abnormal);
    }
    // A completion brings its own submissions with it.
    for (const Submitting& one : attempt.submittings) {
      if (one.link.is_early || !formula_.holds(attempt.completes))
        add(one.happens, one.instant, Choice::Kind::submits, one.link.step);
    }
  }
  std::ranges::stable_sort(timed, {}, &std::pair<Vertex, Choice>::first);
  Choices choices(timed.size());
  std::ranges::transform(timed, choices.begin(), &std::pair<Vertex, Choice>::second);
  return choices;
}

}  // namespace djc
