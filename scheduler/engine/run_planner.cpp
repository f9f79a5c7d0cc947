#include "scheduler/engine/run_planner.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "scheduler/engine/limits.hpp"
#include "scheduler/state/step_results.hpp"
#include "scheduler/state/step_script.hpp"

namespace djc {
namespace {

int attempt_of(State& state, const Job& job) {
  int attempt = 1 + state.jobs.starts_of(job.qualified_name());
  if (state.archive == nullptr) return attempt;
  for (const Job& earlier : state.archive->jobs_named(job.name)) {
    if (earlier.net == job.net && !state.jobs.contains(earlier.number)) attempt += earlier.starts;
  }
  return attempt;
}

RandomKey key_for(State& state, const Job& job, RandomKey run) {
  return run.of(job.qualified_name()).of(static_cast<std::uint64_t>(attempt_of(state, job)));
}

/// Only the first signal of a job counts.
void add_signal(RunPlan& plan, Time time, Completion completion) {
  if (plan.signals && *plan.signals <= time) return;
  plan.signals = time;
  plan.signal = completion;
}

void add_signal_of_step(RunPlan& plan, Time started, const StepResult& step,
                        const std::optional<ScriptedSignal>& signal) {
  if (!signal || !step.was_started()) return;
  if (!signal->after && step.fate == StepFate::abended) return;
  const Duration when = signal->after ? step.start + *signal->after : step.end;
  if (when <= step.end) add_signal(plan, started + when, signal->completion);
}

void assign_submitting_lines(const StepScript& script, StepResults& results) {
  for (std::size_t index = 0; index < results.size(); ++index)
    results[index].submitting_line = script.steps[index].submitting_line;
  const auto last = std::ranges::find_if(results.rbegin(), results.rend(), &StepResult::was_started);
  if (last != results.rend() && !last->submitting_line &&
      std::ranges::count(results, StepFate::abended, &StepResult::fate) == 0)
    last->submitting_line = script.submitting_line_at_end;
}

/// Plans the steps of one start.
class StepPlanner {
 public:
  /// `own` is what the script says of the whole job.
  StepPlanner(State& state, const Job& job, const Behaviour& own)
      : state_(state),
        job_(job),
        effective_(job.definition->effective()),
        own_(own),
        script_(state.script, *job.definition, job.restart.step, [&] { return attempt_of(state, job); }) {
    if (!state.random_key) return;
    // The job's own draws have the first two keys.
    const RandomKey key = key_for(state, job, *state.random_key).of(2);
    for (std::size_t index = 0; index < script_.steps.size(); ++index)
      script_.steps[index].behaviour.draw(key.of(index));
    // An abend that no line gives has been drawn.
    script_.takes_outcome_of_job =
        script_.takes_outcome_of_job ||
        (own.outcome &&
         own.outcome !=
             state.script.behaviour_of(job.qualified_name(), [&] { return attempt_of(state, job); }).outcome);
  }

  StepResults plan(RunPlan& plan) {
    StepResults results =
        run_steps(effective_, job_.restart, [&](StepIndex index) { return outcome_of(index, first_step()); });
    plan.ends = state_.clock + set_times(results);
    plan.outcome = outcome_of_job(effective_, results);
    assign_submitting_lines(script_, results);
    for (const StepIndex index : step_indexes(results.size())) {
      const Behaviour& scripted = script_.steps[index].behaviour;
      results[index].is_own_outcome = results[index].was_started() && scripted.outcome &&
                                      !(script_.takes_outcome_of_job && index == first_step());
      add_signal_of_step(plan, state_.clock, results[index], scripted.signal);
      if (results[index].fate == StepFate::abended && effective_.steps[index].program == cobol_abend_program)
        state_.assumptions.set(Assumption::abend_program);
    }
    return results;
  }

 private:
  /// An IF can bypass the very step of a restart.
  [[nodiscard]] StepIndex first_step() const {
    return static_cast<StepIndex>(std::ranges::find_if(with_code_0_, &StepResult::was_started) -
                                  with_code_0_.begin());
  }

  // P4
  [[nodiscard]] Outcome outcome_of(StepIndex index, StepIndex first) const {
    return (index == first && script_.takes_outcome_of_job ? own_ : script_.steps[index].behaviour)
        .outcome.value_or(Outcome());
  }

  // P7
  Duration set_times(StepResults& results) {
    std::vector<Duration> durations =
        step_durations(effective_, own_.duration.value_or(Behaviour::default_duration),
                       [&](StepIndex index) { return script_.steps[index].behaviour.duration; });
    const Duration whole = std::max(set_step_times(with_code_0_, durations), Duration(1));
    const Duration taken = set_step_times(results, durations);
    if (first_step() == results.size()) return whole;
    // P4: with an outcome of its own, the job takes its whole time.
    const Duration least = script_.takes_outcome_of_job ? whole : Duration(1);
    durations[first_step()] += std::max(least - taken, Duration::zero());
    const Duration end = set_step_times(results, durations);
    if (end < whole && own_.duration) state_.assumptions.set(Assumption::step_times);
    return end;
  }

  State& state_;
  const Job& job_;
  const EffectiveJob& effective_;
  const Behaviour& own_;
  StepScript script_;
  StepResults with_code_0_ = run_steps_with_code_0(effective_, job_.restart);
};

bool needs_step_results(const State& state, const Job& job, const Behaviour& behaviour) {
  const bool has_bad_code = behaviour.outcome && *behaviour.outcome != Outcome();
  if (!job.has_step_effects && !state.script.reaches_steps() && !has_bad_code && job.restart.step == 0)
    return false;
  const std::size_t fewest = job.has_step_effects || state.script.reaches_steps() ? 1 : 2;
  return job.definition->effective().steps.size() >= fewest && job.definition->executes();
}

/// `step` gets the outcome. The later steps abend or signal only if `programs_act`, and their programs do.
void change_steps(State& state, Job& job, RunPlan& plan, StepIndex step, Outcome outcome, Time end,
                  bool programs_act) {
  const EffectiveJob& effective = job.definition->effective();
  const StepResults before = step_results_of(state, job);
  const StepScript script(state.script, *job.definition, job.restart.step,
                          [&] { return attempt_of(state, job) - 1; });
  const auto program_outcome = [&](StepIndex index) {
    return programs_act && index > step ? script.steps[index].of_program.outcome : std::nullopt;
  };
  StepResults results = run_steps(effective, job.restart, [&](StepIndex index) {
    if (index == step) return outcome;
    // Only a normal ending must take the place of what was said of the whole job.
    return index < step && (before[index].is_own_outcome || outcome.abended())
               ? before[index].outcome
               : program_outcome(index).value_or(Outcome());
  });
  const Duration elapsed = std::min(end, end_of_time) - job.started.time;
  for (const StepIndex index : step_indexes(results.size())) {
    StepResult& result = results[index];
    result.start = index <= step ? before[index].start : elapsed;
    result.end = index < step ? before[index].end : elapsed;
    result.is_own_outcome = result.was_started() && (index < step ? before[index].is_own_outcome
                                                                  : program_outcome(index).has_value());
    if (programs_act && index > step && !job.completion_given)
      add_signal_of_step(plan, job.started.time, result, script.steps[index].of_program.signal);
  }
  assign_submitting_lines(script, results);
  const Outcome by_steps = outcome_of_job(effective, results);
  if (by_steps.abended() && !outcome.abended()) plan.outcome = by_steps;
  job.step_results = std::make_shared<const StepResults>(std::move(results));
  schedule_submission(job, job.started.time, plan);
}

/// `choose` picks the step from the results so far.
void change_ending(State& state, Job& job, Outcome outcome, std::optional<Time> end, auto choose) {
  RunPlan plan = *state.agenda.plan_of(job.number);
  const bool has_steps = job.step_results || job.definition->effective().steps.size() > 1;
  const std::optional<StepIndex> step = has_steps ? choose(step_results_of(state, job)) : std::nullopt;
  plan.outcome = outcome;
  if (step) change_steps(state, job, plan, *step, outcome, end.value_or(plan.ends), end.has_value());
  state.agenda.set(job.number, std::move(plan));
}

}  // namespace

RunPlan plan_run(State& state, Job& job) {
  Behaviour behaviour =
      state.script.behaviour_of(job.qualified_name(), [&] { return attempt_of(state, job); });
  if (state.random_key) behaviour.draw(key_for(state, job, *state.random_key));
  RunPlan plan{.ends = state.clock + behaviour.duration.value_or(Behaviour::default_duration),
               .outcome = behaviour.outcome.value_or(Outcome())};
  job.step_results.reset();
  if (needs_step_results(state, job, behaviour)) {
    job.step_results = std::make_shared<const StepResults>(StepPlanner(state, job, behaviour).plan(plan));
    schedule_submission(job, state.clock, plan);
  }
  if (const auto& signal = behaviour.signal; signal && signal->after <= plan.ends - state.clock)
    add_signal(plan, state.clock + signal->after.value_or(Duration()), signal->completion);
  if (behaviour.output != Behaviour().output) add_meters(state, job, behaviour, plan);
  return plan;
}

void end_now(State& state, Job& job, Outcome outcome) {
  change_ending(state, job, outcome, state.clock,
                [&](const StepResults& results) { return step_at(results, state.clock - job.started.time); });
}

void abend_at_end(State& state, Job& job, Name code) {
  change_ending(state, job, {.abend = code}, std::nullopt, [](const StepResults& results) {
    return step_at(results, results.empty() ? Duration() : results.back().end - Duration(1));
  });
}

void complete_at_end(State& state, Job& job) {
  change_ending(state, job, {}, std::nullopt, [](const StepResults& results) {
    const auto first =
        std::ranges::find_if(results, [](const StepResult& step) { return step.outcome != Outcome(); });
    return first == results.end() ? std::nullopt
                                  : std::optional(static_cast<StepIndex>(first - results.begin()));
  });
  RunPlan plan = *state.agenda.plan_of(job.number);
  plan.meters.clear();
  plan.alarm.reset();
  state.agenda.set(job.number, std::move(plan));
}

void schedule_submission(const Job& job, Time started, RunPlan& plan) {
  plan.submits.reset();
  // C4: a step may wait for a Process, so all is submitted when the job ends.
  if (!job.definition->effective().transfer_steps.empty()) return;
  for (StepIndex index = plan.submitted_steps; index < job.step_results->size() && !plan.submits; ++index) {
    if (submits_in_step(job, index)) plan.submits = started + (*job.step_results)[index].end;
  }
}

const std::vector<JclSource>& sources_of(const State& state, const Job& job, StepIndex step) {
  if (const std::optional<std::uint32_t> line = (*job.step_results)[step].submitting_line)
    return state.script.lines()[*line].submits;
  return std::ranges::find(job.definition->effective().submissions, step, &Submission::step)->sources;
}

}  // namespace djc
