#pragma once

#include <optional>
#include <span>

#include "scheduler/analysis/verify/formula.hpp"
#include "scheduler/analysis/verify/part.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/topology.hpp"

namespace djc {

struct SearchBounds {
  std::optional<std::size_t> max_abends;
  bool reruns = false;
  /// The core of a part has this many jobs. A design that is not several times larger is searched whole.
  std::size_t part_size = 150;
};

/// Answers questions of one property with the solver, each fault with as few abends as there can be. `scope`
/// must hold all that bears on them. Throws OutOfTime, and leaves the rest open.
void search(const Topology& topology, const JobSet& scope, std::span<Question* const> questions,
            SearchBounds bounds, const ShouldStop& should_stop);

/// The same among the runs of a part that begin quietly. These are real runs, but not all of them. So it
/// answers only the questions that one run can answer.
void search_after(const QuietStart& start, const Topology& topology, const Part& part,
                  std::span<Question* const> questions, SearchBounds bounds, const ShouldStop& should_stop);

/// Those of the jobs for which a run may answer the question, if the given jobs can do anything. For the
/// others there is no such run. A race counts only if it begins in the core.
JobSet possible_in(const Topology& topology, const Part& part, Property property, const JobSet& jobs,
                   SearchBounds bounds, const ShouldStop& should_stop);

/// The answer when no run shows anything.
inline Question::Answer answer_with_no_run(Property property) {
  return property == Property::never_runs ? Question::Answer::faulty : Question::Answer::sound;
}

}  // namespace djc
