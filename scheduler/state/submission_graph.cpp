#include "scheduler/state/submission_graph.hpp"

#include <algorithm>
#include <vector>

#include "scheduler/state/step_script.hpp"

namespace djc {

SubmissionGraph::SubmissionGraph(const State& state, std::span<const SharedDefinition> jobs) {
  for (const SharedDefinition& job : jobs) add_submitted_by(state, job);
  for (; !reached_.empty(); reached_.pop_front()) add_submitted_by(state, reached_.front());
}

const JobDefinition* SubmissionGraph::submitter_of(const JobDefinition& job) {
  const auto found = submitters_.find(key_of(job));
  return found == submitters_.end() || begins_loop(key_of(*found->second)) ? nullptr : found->second.get();
}

void SubmissionGraph::add_submitted_by(const State& state, const SharedDefinition& job) {
  for (const Submission& submission : submissions_of(state.script, *job)) {
    const auto jobs = state.member_source().jobs_in(state, submission.sources, state.site.node_of(*job));
    if (!jobs || std::ranges::all_of(submission.sources, &JclSource::is_in_stream)) continue;
    for (const SharedDefinition& submitted : *jobs) {
      const auto [known, is_new] = submitters_.try_emplace(key_of(*submitted), job);
      if (is_new) reached_.push_back(submitted);
      // The first submitter may be one that comes after it, as when a job submits itself to try again.
      if (!is_new && leads_to(known->first, key_of(*known->second)) && !leads_to(known->first, key_of(*job)))
        known->second = job;
    }
  }
}

bool SubmissionGraph::leads_to(const Key& first, Key later) const {
  for (std::size_t links = 0; later != first; ++links) {
    const auto link = submitters_.find(later);
    if (link == submitters_.end() || links == submitters_.size()) return false;
    later = key_of(*link->second);
  }
  return true;
}

// A loop is cut at the first of its submitters that is met, so the night begins with what that one submits.
bool SubmissionGraph::begins_loop(const Key& submitter) {
  std::vector<Key> path;
  auto link = submitters_.find(submitter);
  for (; link != submitters_.end() && is_cut_.emplace(link->first, false).second;
       link = submitters_.find(key_of(*link->second)))
    path.push_back(link->first);
  if (link != submitters_.end() && std::ranges::count(path, link->first) > 0) is_cut_[link->first] = true;
  const auto found = is_cut_.find(submitter);
  return found != is_cut_.end() && found->second;
}

}  // namespace djc
