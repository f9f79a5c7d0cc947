#include "scheduler/analysis/verify/verify.hpp"

#include <algorithm>
#include <iterator>

#include "scheduler/analysis/verify/data_questions.hpp"
#include "scheduler/analysis/verify/part_search.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

using Answer = Question::Answer;

Vertex job_named(const Design& design, const QualifiedName& name, std::optional<Vertex> home,
                 const Claim& claim) {
  std::vector<Vertex> found;
  for (Vertex job = 0; job < design.size(); ++job) {
    const JobDefinition& coded = design[job];
    if (coded.name != name.job || (!name.net.empty() && coded.qualified_name().net != name.net)) continue;
    if (!design.can_run(job)) continue;
    if (home && design.is_ordered(job) && coded.qualified_name().net == design[*home].qualified_name().net &&
        coded.node == design[*home].node)
      return job;
    found.push_back(job);
  }
  if (found.size() == 1) return found.front();
  throw Error(fmt::format("the claim '{0}' names {1}, but there is {2} with that name that can run",
                          claim.text, name, found.empty() ? "no job" : "more than one job"),
              "write NAME or NET.NAME");
}

}  // namespace

void Verification::add_claim(const Claim& claim, std::optional<Vertex> home) {
  const Design& design = topology_.design;
  const Question& question =
      questions_.emplace_back(Question{Property::claim, job_named(design, claim.job, home, claim),
                                       job_named(design, claim.other, home, claim), claim});
  if (design[question.job].node == design[question.other].node) return;
  throw Error(fmt::format("the jobs of the claim '{}' are on different nodes", claim.text),
              "DJC cannot make a job wait for a job on another node");
}

void Verification::add_data_questions() {
  std::ranges::move(missing_data_questions(topology_), std::back_inserter(questions_));
}

void Verification::run(const ShouldStop& should_stop) {
  std::vector<Edge> ties;
  ties.reserve(questions_.size());
  for (const Question& question : questions_) {
    for (const Vertex other : question.jobs()) ties.emplace_back(question.job, other);
  }
  const NightWithNoAbend night(topology_);
  ask_all(night);
  if (questions_.empty()) return;
  components_ = topology_.components(ties, bounds_.reruns);
  std::vector<Edge> homes;
  for (Vertex job = 0; job < topology_.design.size(); ++job) homes.emplace_back(components_[job], job);
  component_jobs_ = Adjacency(topology_.design.size(), homes);
  for (const Property property : all_values<Property>()) search_for(property, night, should_stop);
  // A rerun is to blame only for an early start that cannot happen without one.
  std::map<Vertex, Answer> early_starts;
  for (Question& question : questions_) {
    if (question.property == Property::early_start) early_starts[question.job] = question.answer;
    if (question.property != Property::rerun_early || !early_starts.contains(question.job)) continue;
    if (const Answer without = early_starts[question.job]; without != Answer::sound)
      question.answer = without == Answer::open ? without : Answer::sound;
  }
  std::erase_if(questions_, [&](const Question& question) {
    return !question.claim && topology_.design.directives(question.job).allows(word(question.property));
  });
  find_roots();
}

void Verification::ask_all(const NightWithNoAbend& night) {
  const Design& design = topology_.design;
  const auto claims = std::ssize(questions_);
  for (const Vertex job : design.members()) {
    const auto ask = [&](bool may_have_fault, Property property) {
      if (may_have_fault) questions_.push_back({property, job, job});
    };
    const Policies policies = design.info(job).policies;
    ask(topology_.has_spare_predecessor(job), Property::early_start);
    // That night takes no account of completions that are missed.
    ask(!night.starts[job] ||
            (topology_.switches.late_successor_is_uncredited() && topology_.depends_on_order(job)),
        Property::never_runs);
    ask(topology_.depends_on_order(job), Property::race);
    ask(topology_.depends_on_order(job), Property::stranded);
    if (night.stays_held[job] && !topology_.depends_on_order(job))
      questions_.push_back({Property::stranded, job, job, {}, Answer::faulty, night.choices});
    if (!bounds_.reruns || design.predecessors[job].empty()) continue;
    ask(topology_.has_spare_predecessor(job) || policies.abnormal == Response::decrement,
        Property::rerun_early);
    const bool always_keeps = policies.abcmp == Abcmp::keep && design.info(job).gives_completion &&
                              !topology_.switches.jcl_error_is_silent();
    ask(topology_.needed(job) > 0 && !always_keeps, Property::rerun_stranded);
  }
  // A member of a job group waits for all its parents, so it cannot start early.
  for (const Vertex job : design.groups.members())
    questions_.insert(questions_.end(), {{Property::never_runs, job, job}, {Property::stranded, job, job}});
  std::ranges::stable_sort(questions_.begin() + claims, questions_.end(), {}, [&](const Question& question) {
    return std::pair(question.property, topology_.rank(question.job));
  });
}

// Each connected component is a search of its own, so that a library of many networks costs their sum.
void Verification::search_for(Property property, const NightWithNoAbend& night,
                              const ShouldStop& should_stop) {
  std::map<Vertex, std::vector<Question*>> by_component;
  for (Question& question : questions_) {
    if (question.property == property && question.answer == Answer::open)
      by_component[components_[question.job]].push_back(&question);
  }
  for (auto& [component, questions] : by_component) {
    if (should_stop()) return;
    const SearchBounds bounds{bounds_.max_abends, allows_reruns(*questions.front()), bounds_.part_size};
    try {
      JobSet scope = scope_for(questions);
      search_in_parts(topology_, night, scope, questions, bounds, should_stop);
      const auto answered =
          std::erase_if(questions, [](const Question* question) { return question->answer != Answer::open; });
      if (questions.empty()) continue;
      if (answered > 0) scope = scope_for(questions);
      search(topology_, scope, questions, bounds, should_stop);
    } catch (const OutOfTime&) {
      // What was not answered stays open.
    }
  }
}

JobSet Verification::scope_for(std::span<Question* const> questions) const {
  JobSet jobs;
  for (const Question* question : questions) std::ranges::copy(question->jobs(), std::back_inserter(jobs));
  return scope_for(jobs, allows_reruns(*questions.front()));
}

// Any member of a network can hold it open for a rerun.
JobSet Verification::scope_for(const JobSet& jobs, bool reruns) const {
  if (!reruns) return topology_.ancestry(jobs);
  const std::span<const Vertex> component = component_jobs_[components_[jobs.front()]];
  return {component.begin(), component.end()};
}

void Verification::find_roots() {
  for (const Question& question : questions_) {
    const bool is_passed_on = question.property == Property::never_runs ||
                              question.property == Property::stranded || question.property == Property::race;
    if (!is_passed_on || question.answer != Answer::faulty) continue;
    const Question* root = &question;
    const Design& design = topology_.design;
    for (const Vertex predecessor :
         (design.groups.has(question.job) ? design.awaited() : design.predecessors)[question.job]) {
      if (const auto found = roots_.find({question.property, predecessor}); found != roots_.end())
        root = found->second;
    }
    roots_[{question.property, question.job}] = root;
  }
}

SwitchSet Verification::switches_in_model() const {
  SwitchSet switches;
  switches.set(Switch::jcl_error,
               !topology_.design.members().empty() || topology_.design.groups.all().empty());
  switches.set(Switch::late_successor, bounds_.reruns || !topology_.design.submissions().empty());
  switches.set(Switch::rerun, bounds_.reruns);
  return switches;
}

const Question* Verification::root_of(const Question& question) const {
  const auto found = roots_.find({question.property, question.job});
  return found == roots_.end() || found->second == &question ? nullptr : found->second;
}

}  // namespace djc
