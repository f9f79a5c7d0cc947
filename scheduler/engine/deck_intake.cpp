#include "scheduler/engine/deck_intake.hpp"

#include <utility>

#include "scheduler/state/submission_graph.hpp"

namespace djc {

void DeckIntake::admit(SharedDefinition definition) {
  // With no library and no `submits`, no job can submit a member, and the engine need not wait for the
  // reader.
  if (state_.catalog.empty() && !state_.script.has_submissions()) return next_.admit(std::move(definition));
  kept_back_.push_back(std::move(definition));
}

void DeckIntake::obey(const Command& command) {
  finish();
  next_.obey(command);
}

void DeckIntake::finish() {
  std::vector<SharedDefinition> jobs = std::exchange(kept_back_, {});
  SubmissionGraph graph(state_, jobs);
  for (SharedDefinition& job : jobs) {
    const JobDefinition* submitter = graph.submitter_of(*job);
    submitter != nullptr ? sink_.on_left_to_submitter(*job, *submitter) : next_.admit(std::move(job));
  }
}

}  // namespace djc
