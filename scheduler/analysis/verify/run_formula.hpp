#pragma once

#include <span>
#include <vector>

#include "scheduler/analysis/verify/choice.hpp"
#include "scheduler/analysis/verify/timeline.hpp"
#include "scheduler/analysis/verify/topology.hpp"

namespace djc {

/// What becomes of one submission of a job.
struct Attempt {
  Literal starts = Formula::no;
  Literal ends = Formula::no;  ///< It runs to its end, normally or not.
  Literal completes = Formula::no;
  Literal abends = Formula::no;
  Literal flushed = Formula::no;
  Instant start = 0;
  Instant end = 0;  ///< By itself or by a flush.
  Instant flush_order =
      0;  ///< Not a time: it orders the links of a flush, so that a cycle cannot flush itself.
};

/// A formula whose solutions are the runs of some jobs, each to the point where nothing more can happen (N2
/// to N6).
///
/// A job may start later here than it would, or not before it is flushed. That loses no run, and every fault
/// that is then seen is still there when it starts at once.
class RunFormula {
 public:
  /// `fails` says of each job whether it would abend; with `reruns`, there is a second for each after the
  /// first ones.
  RunFormula(Formula& formula, Timeline& timeline, const Topology& topology, const JobSet& scope,
             const Literals& fails, bool reruns);

  /// The first submission, and with reruns the second.
  [[nodiscard]] std::span<const Attempt> attempts(Vertex job) const {
    return std::span(attempts_).subspan(index_in(scope_, job) * attempts_per_job_, attempts_per_job_);
  }
  [[nodiscard]] const Attempt& first(Vertex job) const { return attempts(job).front(); }
  /// Whether that attempt of a predecessor gives a completion to which `job` responds in this way.
  Literal causes(Response response, Vertex predecessor, const Attempt& attempt, Vertex job);

  /// Of the latest solution.
  [[nodiscard]] Choices choices() const;

 private:
  Attempt make_attempt(Literal fails);
  void add_count(Vertex job);
  void add_flushes(Vertex job, const Attempt& attempt, bool is_rerun);

  Formula& formula_;
  Timeline& timeline_;
  const Topology& topology_;
  const JobSet& scope_;
  std::size_t attempts_per_job_;
  std::vector<Attempt> attempts_;
};

}  // namespace djc
