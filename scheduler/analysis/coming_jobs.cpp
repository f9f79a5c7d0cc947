#include "scheduler/analysis/coming_jobs.hpp"

#include <map>

#include "scheduler/engine/engine.hpp"

namespace djc {
namespace {

class ComingJobRecorder final : public EventSink, public DeckReader {
 public:
  explicit ComingJobRecorder(const State& state) : state_(state) {}

  void on_event(const Event& event) override {
    if (event.kind == EventKind::step_ended) {
      const Process& process = state_.processes[event.process];
      if (const ProcessStep& step = process.definition->steps[process.step]; step.takes_time())
        last_steps_.insert_or_assign(event.process, step);
    }
    if (event.kind != EventKind::read || state_.jobs[event.job].by_process == ProcessNumber::none) return;
    const Job& job = state_.jobs[event.job];
    const auto step = last_steps_.find(job.by_process);
    coming_jobs.push_back({job, state_.processes[job.by_process],
                           step == last_steps_.end() ? std::nullopt : std::optional(step->second), released});
  }

  void read(const Deck& /*deck*/, JobReceiver& /*receiver*/) override {}

  std::vector<ComingJob> coming_jobs;
  bool released = false;

 private:
  const State& state_;
  std::map<ProcessNumber, ProcessStep> last_steps_;
};

}  // namespace

std::vector<ComingJob> jobs_to_come(const State& present) {
  if (present.processes.all().empty() && std::ranges::none_of(present.jobs.all(), &Job::needs_definition))
    return {};
  State state = present;
  ComingJobRecorder recorder(state);
  Statement statement{.actions = {RunToEnd()}};
  apply_statement(state, statement, recorder, recorder);
  for (const Process& process : state.processes.all()) {
    if (process.state() == ProcessState::held)
      statement.actions.insert(statement.actions.end() - 1, ChangeProcess{process.name(), Order::release});
  }
  recorder.released = true;
  try {
    apply_statement(state, statement, recorder, recorder);
  } catch (const Refusal&) {
    // They would go on without end; what has been seen by now will do.
  }
  return std::move(recorder.coming_jobs);
}

}  // namespace djc
