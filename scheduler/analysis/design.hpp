#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include <tsl/robin_map.h>

#include "scheduler/analysis/design_groups.hpp"
#include "scheduler/analysis/early_releases.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/directives.hpp"
#include "scheduler/state/name_index.hpp"

namespace djc {

/// A successor that is not among the jobs.
struct UnknownSuccessor {
  Vertex from = 0;
  QualifiedName name{};
  bool network_is_known = true;
  /// The job that was probably meant: one of that name in another place, or else one with a near spelling.
  std::optional<Vertex> meant{};
  bool only_near_spelling = false;
  /// The count of the job that was meant has room for this completion, and for all others like it.
  bool is_awaited = false;
};

/// P8: a step that submits JCL which djc cannot read.
struct UnreadSubmission {
  Vertex job = 0;
  StepIndex step = 0;
  std::string cause{};
  bool has_data_set = false;
};

/// A set of jobs as their cards design them, before any has run: who is in which network, and who releases
/// whom. A job's vertex is its place in the order read.
class Design {
 public:
  /// What the analyses ask most about a member, kept together for the cache.
  struct MemberInfo {
    std::uint32_t network = 0;  ///< Its place in the order met.
    /// The part of NHOLD that predecessors must take off; negative if more is declared external than there
    /// is.
    std::int32_t own_count = 0;
    Policies policies{};
    bool is_member = false;
    bool faulty = false;
    bool gives_completion = true;
    bool has_controls = false;  ///< Some that affect scheduling.
    bool has_data = false;      ///< Said of other jobs too, as are the next two.
    bool may_submit = false;
    bool ends_with_guard = false;    ///< COND or IF decides whether its last step runs.
    bool count_is_unknown = false;   ///< A fault elsewhere hides how many predecessors it was meant to have.
    bool touches_duplicate = false;  ///< It shares its name with another job, or such a job releases it.
  };

  /// A job group gets no vertex. `unread_names` are those that the job's faulty cards may have meant as
  /// successors.
  void add(SharedDefinition job, Directives directives = {}, const std::vector<Name>& unread_names = {});
  /// A Process submits a member of this name, which is not at hand; it is taken to be that job.
  void expect_job(Name name) { expected_.insert(name); }
  [[nodiscard]] bool expects(Name job) const { return expected_.contains(job); }
  /// The Process of this DMBATCH command has a MAXDELAY of its own.
  void note_max_delay(const ControlStatement& settings) { delayed_.insert(&settings); }
  [[nodiscard]] bool has_own_max_delay(const ControlStatement& settings) const {
    return delayed_.contains(&settings);
  }
  void add_submission(const SubmissionLink& link) { submissions_.push_back(link); }
  void note_signalling(Vertex job, Signalling signalling) { signalling_.emplace(job, signalling); }

  /// Among the members.
  [[nodiscard]] std::optional<Vertex> find(Name node, const QualifiedName& name) const;
  [[nodiscard]] bool has_member(const JobDefinition& job) const {
    return find(job.node, job.qualified_name()).has_value();
  }
  /// To be called once, after the last job is added.
  void link();

  [[nodiscard]] Vertex size() const { return static_cast<Vertex>(jobs_.size()); }
  [[nodiscard]] std::size_t networks() const { return indexes_.size(); }
  const JobDefinition& operator[](Vertex job) const { return *jobs_[job]; }
  [[nodiscard]] const SharedDefinition& shared(Vertex job) const { return jobs_[job]; }
  [[nodiscard]] const Directives& directives(Vertex job) const;

  /// The jobs that make entries, or would if their cards were corrected; in the order read.
  [[nodiscard]] std::span<const Vertex> members() const { return members_; }
  [[nodiscard]] const MemberInfo& info(Vertex job) const { return infos_[job]; }
  [[nodiscard]] bool short_of_predecessors(Vertex job) const {
    return info(job).own_count > std::ssize(predecessors[job]);
  }

  /// Whether it runs at all, if it is released: it is no duplicate, and is neither scanned nor sent away.
  [[nodiscard]] bool can_run(Vertex job) const {
    return jobs_[job]->net ? info(job).is_member : jobs_[job]->disposition <= Disposition::hold;
  }
  /// Null if it never signals.
  [[nodiscard]] const Signalling* signalling(Vertex job) const;
  /// By submitter and step.
  [[nodiscard]] std::span<const SubmissionLink> submissions() const { return submissions_; }
  [[nodiscard]] std::span<const SubmissionLink> submissions_from(Vertex job) const;
  [[nodiscard]] std::span<const SubmissionLink> submissions_to(Vertex job) const;
  /// The successors with its dependents and the jobs that it submits; and the reverse.
  [[nodiscard]] const Adjacency& followers() const { return has_only_releases() ? successors : followers_; }
  [[nodiscard]] const Adjacency& awaited() const { return has_only_releases() ? predecessors : awaited_; }
  /// Whether a network or a job group decides when it starts.
  [[nodiscard]] bool is_ordered(Vertex job) const { return info(job).is_member || groups.has(job); }

  DesignGroups groups;

  Adjacency successors;
  Adjacency predecessors;
  std::vector<UnknownSuccessor> unknown_successors;
  std::vector<UnreadSubmission> unread_submissions;
  /// Each job that has the name of an earlier one in its network, and that one.
  std::vector<Edge> duplicates;

 private:
  [[nodiscard]] const NameIndex<Vertex>* index_of(Name node, Name net) const;

  void prefetch_past(Vertex from) const;
  void trace_unknown_successors();
  void guess_spelling(UnknownSuccessor& unknown) const;
  void mark_unknown_counts();
  [[nodiscard]] bool has_only_releases() const { return submissions_.empty() && groups.members().empty(); }
  void link_followers();

  std::vector<SharedDefinition> jobs_;
  std::vector<Vertex> members_;
  std::vector<Vertex> scheduled_;  ///< The jobs that name a job group.
  std::vector<MemberInfo> infos_;
  std::vector<NameIndex<Vertex>> indexes_;
  tsl::robin_map<QualifiedName, std::uint32_t> networks_;  ///< By node and NETID.
  tsl::robin_map<Vertex, Directives> directives_;
  std::size_t most_edges_ = 0;  ///< Counted while each card is in the cache.
  std::vector<Name> unread_names_;
  std::set<Name> expected_;
  std::set<const ControlStatement*> delayed_;
  std::vector<SubmissionLink> submissions_;
  std::vector<SubmissionLink> submissions_by_target_;
  Adjacency followers_;
  Adjacency awaited_;
  tsl::robin_map<Vertex, Signalling> signalling_;
};

}  // namespace djc
