#include "scheduler/analysis/verify/search.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "scheduler/analysis/verify/purge_formula.hpp"
#include "scheduler/model/error.hpp"

namespace djc {
namespace {

/// One way for a question to be answered by a run.
struct Goal {
  Question* question;
  Literals conditions;
  std::vector<Precedence> order{};
  Vertex other = question->other;
  Literal wanted = Formula::no;
};

class Search {
 public:
  Search(const Topology& topology, const JobSet& scope, const JobSet& given, Property property,
         SearchBounds bounds, const ShouldStop& should_stop)
      : topology_(topology),
        property_(property),
        formula_(should_stop),
        failings_(choose_failings(scope.size() * (bounds.reruns ? 2 : 1))),
        most_abends_(property == Property::stranded ? 0 : bounds.max_abends.value_or(failings_.size())),
        run_(formula_, timeline_, topology, scope, failings_, bounds.reruns, true, given) {
    if (property == Property::race)
      other_run_.emplace(formula_, timeline_, topology, scope, failings_, false, true, given)
          .share_codes_with(run_);
    if (!bounds.reruns) return;
    purges_.emplace(formula_, timeline_, topology, scope, run_);
    Literals reruns;
    for (const Vertex job : scope) reruns.push_back(run_.attempts(job).back().starts);
    plainest_first_ = {-formula_.any(reruns), -formula_.at_least(2, reruns), Formula::yes};
  }

  void start_quietly(const QuietStart& start, const Part& part) {
    earlier_choices_ = start.choices;
    const Instant begin = timeline_.add_instant();
    for (const Vertex job : part.scope) {
      const auto fix = [&](const Attempt& attempt) {
        if (part.decides(job)) return timeline_.add({begin, attempt.start, attempt.starts});
        const JobState state = start.night.states[job];
        formula_.require({state == JobState::completed ? attempt.completes : -attempt.starts});
        formula_.require({state == JobState::flushed ? attempt.flushed : -attempt.flushed});
        timeline_.add({attempt.end, begin});
      };
      fix(run_.first(job));
      if (other_run_) fix(other_run_->first(job));
    }
  }

  // A job with two fates is the last of a chain of such jobs. The first of the chain is flushed in one run
  // only, though its predecessors give it all that they give in the other; so it has a spare one.
  void trace_races_to(const Part& part) {
    for (const Vertex job : part.scope) races_[job] = part.decides(job) ? formula_.fresh() : Formula::no;
    for (const auto& [job, races] : races_) {
      if (!part.decides(job)) continue;
      formula_.require({-races, has_two_fates(job)});
      Literals causes{-races};
      Literals alike;
      for (const Vertex predecessor : topology_.design.predecessors[job]) {
        causes.push_back(races_.at(predecessor));
        alike.push_back(-has_two_fates(predecessor));
      }
      if (std::ranges::binary_search(part.core, job) && topology_.has_spare_predecessor(job))
        causes.push_back(formula_.all(alike));
      formula_.require(causes);
    }
  }

  // All the questions are put together, so that one run can answer many and one proof all the rest.
  void find_runs(std::span<Question* const> questions, bool with_fewest_abends) {
    for (Question* question : questions) add_goals(*question);
    want_some_goal();
    const Literal bound = at_most(most_abends_);
    for (std::size_t abends = with_fewest_abends && property_ != Property::never_runs ? 0 : most_abends_;
         !goals_.empty(); ++abends) {
      const Literal few = abends == most_abends_ ? bound : at_most(abends);
      for (const Literal plain : plainest_first_) {
        while (!goals_.empty() && timeline_.solve({few, plain})) take_answers();
      }
      if (abends == most_abends_ || !timeline_.solve({bound})) break;
    }
  }

 private:
  std::vector<Failing> choose_failings(std::size_t count) {
    std::vector<Failing> failings(count);
    for (Failing& failing : failings)
      failing = {formula_.fresh(), topology_.switches.jcl_error_is_silent() ? formula_.fresh() : Formula::no};
    return failings;
  }

  Literal at_most(std::size_t abends) {
    if (abends >= failings_.size()) return Formula::yes;
    Literals fails(failings_.size());
    std::ranges::transform(failings_, fails.begin(), &Failing::fails);
    return -formula_.at_least(abends + 1, fails);
  }

  Literal has_two_fates(Vertex job) {
    return formula_.all({-run_.first(job).ends, other_run_->first(job).ends});
  }

  [[nodiscard]] std::shared_ptr<const Choices> choices_in(const RunFormula& run) const {
    auto choices = std::make_shared<Choices>(earlier_choices_);
    std::ranges::copy(run.choices(), std::back_inserter(*choices));
    return choices;
  }

  void add_goals(Question& question) {
    const Attempt& job = run_.first(question.job);
    switch (question.property) {
      case Property::never_runs: return goals_.push_back({&question, {job.starts}});
      case Property::stranded:
        return goals_.push_back({&question,
                                 {-job.ends, -job.flushed, run_.is_submitted(question.job),
                                  -run_.has_meant_error(question.job)}});
      case Property::race:
        return goals_.push_back(
            {&question, {races_.empty() ? has_two_fates(question.job) : races_.at(question.job)}});
      case Property::rerun_stranded:
        return goals_.push_back({&question, {purges_->strands_rerun(question.job)}});
      case Property::claim: return goals_.push_back(breach_of(question));
      case Property::missing_data: return goals_.push_back(start_without_input(question));
      case Property::early_start:
      case Property::rerun_early:
        for (const Vertex predecessor : topology_.design.predecessors[question.job]) {
          const Attempt& other = run_.first(predecessor);
          goals_.push_back({&question, {job.starts, other.starts}, {{job.start, other.end}}, predecessor});
          for (const Giving& signal : std::span(other.givings).subspan(1))
            goals_.back().order.push_back(
                {job.start, signal.instant, formula_.any({signal.normal, signal.abnormal})});
        }
    }
  }

  Goal breach_of(Question& question) {
    const Attempt& job = run_.first(question.job);
    const Attempt& other = run_.first(question.other);
    switch (question.claim->kind) {
      case ClaimKind::always: return {&question, {-job.ends}};
      case ClaimKind::never: return {&question, {job.starts, other.starts}};
      case ClaimKind::before: return {&question, {job.starts}, {{job.start, other.end}}};
      case ClaimKind::ordered: {
        Goal goal{&question, {job.starts, other.starts}, {{job.start, other.end}}};
        for (const DataUser& user : question.suppliers) start_before_handover(goal, user, other, false);
        return goal;
      }
      case ClaimKind::needs: break;
    }
    Goal goal{&question, {job.starts}};
    for (const Attempt& attempt : run_.attempts(question.other))
      goal.order.push_back({job.start, attempt.end, attempt.completes});
    return goal;
  }

  Goal start_without_input(Question& question) {
    const Attempt& job = run_.first(question.job);
    Goal goal{&question, {job.starts}};
    for (const DataUser& creator : question.suppliers) {
      for (const Attempt& attempt : run_.attempts(creator.job)) {
        goal.order.push_back({job.start, attempt.end, attempt.completes});
        start_before_handover(goal, creator, attempt, true);
      }
    }
    return goal;
  }

  /// A signal or a submission shows that the steps before it are over; with `normally`, that they went well.
  void start_before_handover(Goal& goal, const DataUser& user, const Attempt& attempt, bool normally) {
    const Instant start = run_.first(goal.question->job).start;
    if (const Signalling* signalling = topology_.design.signalling(user.job);
        signalling != nullptr && signalling->steps_done > user.last_step &&
        !(normally && signalling->on_abend)) {
      const Giving& signal = attempt.givings.back();
      goal.order.push_back(
          {start, signal.instant, formula_.any({signal.normal, normally ? Formula::no : signal.abnormal})});
    }
    for (const Submitting& one : attempt.submittings) {
      if (one.link.step >= user.last_step && !(normally && one.link.on_abend))
        goal.order.push_back({start, one.instant, one.happens});
    }
  }

  void want_some_goal() {
    Literals some;
    for (Goal& goal : goals_) {
      some.push_back(goal.wanted = formula_.fresh());
      for (const Literal condition : goal.conditions) formula_.require({-goal.wanted, condition});
      for (const Precedence& order : goal.order)
        timeline_.add({order.earlier, order.later, order.condition, goal.wanted});
    }
    formula_.require(some);
  }

  [[nodiscard]] bool is_met(const Goal& goal) const {
    return std::ranges::all_of(goal.conditions,
                               [&](Literal condition) { return formula_.holds(condition); }) &&
           std::ranges::all_of(goal.order, [&](const Precedence& order) {
             return !formula_.holds(order.condition) ||
                    timeline_.time_of(order.earlier) < timeline_.time_of(order.later);
           });
  }

  void take_answers() {
    const bool shows_fault = property_ != Property::never_runs;
    const auto choices = shows_fault ? choices_in(run_) : nullptr;
    const auto other_choices = other_run_ ? choices_in(*other_run_) : nullptr;
    for (const Goal& goal : goals_) {
      Question& question = *goal.question;
      if (question.answer != Question::Answer::open || !is_met(goal)) continue;
      question.answer = shows_fault ? Question::Answer::faulty : Question::Answer::sound;
      question.other = goal.other;
      question.choices = choices;
      question.other_choices = other_choices;
    }
    const auto settled = std::erase_if(goals_, [&](const Goal& goal) {
      if (goal.question->answer == Question::Answer::open) return false;
      formula_.require({-goal.wanted});
      return true;
    });
    ensure(settled > 0, "a solution meets a goal");
  }

  const Topology& topology_;
  Property property_;
  Formula formula_;
  Timeline timeline_{formula_};
  std::vector<Failing> failings_;
  std::size_t most_abends_;
  RunFormula run_;
  std::optional<RunFormula> other_run_;
  std::optional<PurgeFormula> purges_;
  std::vector<Goal> goals_;
  Choices earlier_choices_;
  std::map<Vertex, Literal>
      races_;  ///< In a part: the job has two fates, by a chain that begins in the core.
  Literals plainest_first_{Formula::yes};  ///< A story should have no reruns that it can do without.
};

}  // namespace

void search(const Topology& topology, const JobSet& scope, std::span<Question* const> questions,
            SearchBounds bounds, const ShouldStop& should_stop) {
  const Property property = questions.front()->property;
  Search(topology, scope, {}, property, bounds, should_stop).find_runs(questions, true);
  for (Question* question : questions) {
    if (question->answer == Question::Answer::open) question->answer = answer_with_no_run(property);
  }
}

void search_after(const QuietStart& start, const Topology& topology, const Part& part,
                  std::span<Question* const> questions, SearchBounds bounds, const ShouldStop& should_stop) {
  Search search(topology, part.scope, part.given, questions.front()->property, bounds, should_stop);
  search.start_quietly(start, part);
  search.find_runs(questions, true);
}

JobSet possible_in(const Topology& topology, const Part& part, Property property, const JobSet& jobs,
                   SearchBounds bounds, const ShouldStop& should_stop) {
  std::vector<Question> trials;
  std::vector<Question*> open;
  trials.reserve(jobs.size());
  open.reserve(jobs.size());
  for (const Vertex job : jobs) open.push_back(&trials.emplace_back(Question{property, job, job}));
  Search search(topology, part.scope, part.given, property, bounds, should_stop);
  if (property == Property::race) search.trace_races_to(part);
  search.find_runs(open, false);
  JobSet possible;
  for (const Question& trial : trials) {
    if (trial.answer != Question::Answer::open) possible.push_back(trial.job);
  }
  return possible;
}

}  // namespace djc
