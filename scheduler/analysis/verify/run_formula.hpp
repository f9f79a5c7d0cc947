#pragma once

#include <map>
#include <span>
#include <vector>

#include "scheduler/analysis/verify/choice.hpp"
#include "scheduler/analysis/verify/group_formula.hpp"
#include "scheduler/analysis/verify/timeline.hpp"
#include "scheduler/analysis/verify/topology.hpp"

namespace djc {

/// A formula whose solutions are the runs of some jobs, each to the point where nothing more can happen (N2
/// to N6, N12, P8 and the rules of job groups). A job that another submits is in the system from the start,
/// and is held until then.
///
/// A job may start later here than it would, or not before it is flushed. That loses no run, and every fault
/// that is then seen is still there when it starts at once.
class RunFormula {
 public:
  /// There is one of `failings` for each job; with `reruns`, there is a second for each after the first ones.
  /// Without `must_rejoin`, the caller says when a job with predecessors can rerun in a new network. The jobs
  /// that are `given` can do anything.
  RunFormula(Formula& formula, Timeline& timeline, const Topology& topology, const JobSet& scope,
             std::span<const Failing> failings, bool reruns, bool must_rejoin = true, JobSet given = {});

  /// The first submission, and with reruns the second.
  [[nodiscard]] std::span<const Attempt> attempts(Vertex job) const {
    return std::span(attempts_).subspan(index_in(scope_, job) * attempts_per_job_, attempts_per_job_);
  }
  [[nodiscard]] const Attempt& first(Vertex job) const { return attempts(job).front(); }
  /// Whether a predecessor then gives a completion to which `job` responds in this way.
  Literal causes(Response response, Vertex predecessor, const Giving& giving, Vertex job);

  /// Whether some job submits it; yes for one that is there from the start.
  Literal is_submitted(Vertex job);

  /// As GroupFormula::has_meant_error(), of the job's group; no for a job in none.
  [[nodiscard]] Literal has_meant_error(Vertex job) const;
  /// The members of job groups get the same codes in both.
  void share_codes_with(const RunFormula& other);

  /// Of the latest solution, without those of the given jobs.
  [[nodiscard]] Choices choices() const;

 private:
  Attempt make_attempt(Vertex job, Failing failing);
  void add_signal(const Signalling& signalling, Literal fails, Attempt& attempt);
  Submitting make_submitting(const SubmissionLink& link, Literal fails, const Attempt& attempt);
  Instant instant_within(const Attempt& attempt, Literal happens);
  [[nodiscard]] std::vector<Submitting> submittings_of(Vertex job) const;
  /// N7: exactly whether the job has been submitted by then, if `gives` is true.
  Literal is_submitted_by(Vertex job, Instant instant, Literal gives);
  void add_lowerings(Vertex predecessor, Vertex job, Literals& lowering, std::vector<Instant>& instants);
  void add_group(const DesignGroups::Group& group, std::span<const Failing> failings);
  void add_count(Vertex job);
  /// Of the latest solution, if the job is in a group.
  void add_outcome(Choice& end) const;
  void add_flushes(Vertex job, const Attempt& attempt, bool is_rerun);

  Formula& formula_;
  Timeline& timeline_;
  const Topology& topology_;
  const JobSet& scope_;
  JobSet given_;
  std::size_t attempts_per_job_;
  std::vector<Attempt> attempts_;
  std::map<const DesignGroups::Group*, GroupFormula> groups_;
};

}  // namespace djc
