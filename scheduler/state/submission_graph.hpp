#pragma once

#include <deque>
#include <map>
#include <span>
#include <utility>

#include "scheduler/model/definition.hpp"
#include "scheduler/state/state.hpp"

namespace djc {

/// P8: who submits which members, among some jobs and all that they lead to. Jobs go by their names, since a
/// library may be a copy of the folder that is read.
class SubmissionGraph {
 public:
  SubmissionGraph(const State& state, std::span<const SharedDefinition> jobs);

  /// The job that submits this one. Null if none does, or if the night must begin with it because it is in a
  /// loop that nothing else begins.
  [[nodiscard]] const JobDefinition* submitter_of(const JobDefinition& job);

 private:
  using Key = std::pair<Name, QualifiedName>;
  static Key key_of(const JobDefinition& job) { return {job.node, job.qualified_name()}; }

  void add_submitted_by(const State& state, const SharedDefinition& job);
  [[nodiscard]] bool leads_to(const Key& first, Key later) const;
  bool begins_loop(const Key& submitter);

  std::map<Key, SharedDefinition> submitters_;
  std::deque<SharedDefinition> reached_;
  std::map<Key, bool> is_cut_;
};

}  // namespace djc
