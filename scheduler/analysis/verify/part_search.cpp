#include "scheduler/analysis/verify/part_search.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <tuple>

namespace djc {
namespace {

bool can_be_cut(const Topology& topology, const JobSet& scope) {
  const Design& design = topology.design;
  return std::ranges::all_of(scope, [&](Vertex job) {
    return design.info(job).is_member && design.signalling(job) == nullptr &&
           design.submissions_to(job).empty() &&
           std::ranges::none_of(design.predecessors[job],
                                [&](Vertex other) { return topology.in_one_cycle(other, job); });
  });
}

/// By the longest chain that leads to each, so that most jobs stand a little after their predecessors.
std::vector<Vertex> in_stages(const Topology& topology, std::vector<Vertex> jobs) {
  std::ranges::sort(jobs, {}, [&](Vertex job) { return topology.rank(job); });
  std::map<Vertex, std::size_t> stages;
  for (const Vertex job : jobs) {
    std::size_t& stage = stages[job];
    for (const Vertex predecessor : topology.design.predecessors[job])
      stage = std::max(stage, stages.at(predecessor) + 1);
  }
  std::ranges::sort(jobs, {}, [&](Vertex job) { return std::pair(stages.at(job), job); });
  return jobs;
}

/// For each part it asks two formulas. One has more runs than the design, so a fault that it lacks is ruled
/// out. The other has fewer, so a fault that it has is real. What lies between them stays open.
class PartSearch {
 public:
  PartSearch(const Topology& topology, const NightWithNoAbend& night, const JobSet& scope,
             std::span<Question* const> questions, SearchBounds bounds, const ShouldStop& should_stop)
      : topology_(topology),
        night_(night),
        order_(in_stages(topology, scope)),
        property_(questions.front()->property),
        bounds_(bounds),
        should_stop_(should_stop) {
    for (std::size_t place = 0; place < order_.size(); ++place) places_[order_[place]] = place;
    for (Question* question : questions) questions_[question->job] = question;
  }

  void run() {
    for (std::size_t start = 0; start < order_.size(); start += bounds_.part_size) {
      // A race may show far from where it begins.
      const std::size_t end = start + bounds_.part_size * (property_ == Property::race ? 2 : 1);
      const std::size_t first = start - std::min(start, bounds_.part_size);
      const Part part = part_between(first, start, end);
      if (const JobSet jobs = jobs_to_try(part, start, end); !jobs.empty())
        search_part(part, jobs, first, end);
      // Chains only lead onwards, so no later part has anything to say about this core.
      for (const Vertex job : part.core) {
        if (is_open(job) && !doubtful_.contains(job))
          questions_.at(job)->answer = answer_with_no_run(property_);
      }
    }
  }

 private:
  [[nodiscard]] JobSet jobs_between(std::size_t first, std::size_t end) const {
    const std::span<const Vertex> some = std::span(order_).first(std::min(end, order_.size())).subspan(first);
    JobSet jobs(some.begin(), some.end());
    std::ranges::sort(jobs);
    return jobs;
  }

  [[nodiscard]] Part part_between(std::size_t first, std::size_t core, std::size_t end) const {
    const JobSet own = jobs_between(first, end);
    std::set<Vertex> given;
    for (const Vertex job : own) {
      std::ranges::copy_if(topology_.design.predecessors[job], std::inserter(given, given.end()),
                           [&](Vertex predecessor) { return places_.at(predecessor) < first; });
    }
    Part part{{}, {given.begin(), given.end()}, jobs_between(core, core + bounds_.part_size)};
    std::ranges::merge(own, given, std::back_inserter(part.scope));
    return part;
  }

  [[nodiscard]] bool is_open(Vertex job) const {
    const auto found = questions_.find(job);
    return found != questions_.end() && found->second->answer == Question::Answer::open;
  }

  [[nodiscard]] JobSet successors_from(Vertex job, std::size_t place) const {
    JobSet later;
    std::ranges::copy_if(topology_.design.successors[job], std::back_inserter(later), [&](Vertex successor) {
      const auto found = places_.find(successor);
      return found != places_.end() && found->second >= place;
    });
    return later;
  }

  [[nodiscard]] JobSet jobs_to_try(const Part& part, std::size_t core, std::size_t end) const {
    const bool is_race = property_ == Property::race;
    if (is_race &&
        std::ranges::none_of(part.core, [&](Vertex job) { return topology_.has_spare_predecessor(job); }))
      return {};
    JobSet jobs = jobs_between(core, end);
    std::erase_if(
        jobs, [&](Vertex job) { return !is_open(job) && (!is_race || successors_from(job, end).empty()); });
    return jobs;
  }

  void search_part(const Part& part, const JobSet& jobs, std::size_t first, std::size_t end) {
    std::vector<Question*> possible;
    for (const Vertex job : possible_in(topology_, part, property_, jobs, bounds_, should_stop_)) {
      doubtful_.insert(job);
      if (is_open(job)) possible.push_back(questions_.at(job));
      if (property_ == Property::race) doubt_all_from(successors_from(job, end));
    }
    if (!possible.empty()) search_after(quiet_start(first), topology_, part, possible, bounds_, should_stop_);
  }

  void doubt_all_from(JobSet jobs) {
    while (!jobs.empty()) {
      const Vertex job = jobs.back();
      jobs.pop_back();
      doubtful_.insert(job);
      if (passed_on_.insert(job).second) std::ranges::copy(successors_from(job, 0), std::back_inserter(jobs));
    }
  }

  [[nodiscard]] QuietStart quiet_start(std::size_t first) const {
    QuietStart start{night_, {}};
    std::ranges::copy_if(*night_.choices, std::back_inserter(start.choices), [&](const Choice& choice) {
      const auto found = places_.find(choice.job);
      return found != places_.end() && found->second < first;
    });
    return start;
  }

  const Topology& topology_;
  const NightWithNoAbend& night_;
  std::vector<Vertex> order_;
  std::map<Vertex, std::size_t> places_;  ///< In that order.
  std::map<Vertex, Question*> questions_;
  Property property_;
  SearchBounds bounds_;
  const ShouldStop& should_stop_;
  std::set<Vertex> doubtful_;   ///< No part rules out a run for these.
  std::set<Vertex> passed_on_;  ///< These are doubtful, with all that follows them.
};

}  // namespace

void search_in_parts(const Topology& topology, const NightWithNoAbend& night, const JobSet& scope,
                     std::span<Question* const> questions, SearchBounds bounds,
                     const ShouldStop& should_stop) {
  constexpr std::size_t fewest_parts = 4;
  if (scope.size() >= fewest_parts * bounds.part_size && questions.front()->property <= Property::race &&
      can_be_cut(topology, scope))
    PartSearch(topology, night, scope, questions, bounds, should_stop).run();
}

}  // namespace djc
