#include "cli/wording/job_describer.hpp"

#include <algorithm>
#include <span>
#include <stdexcept>
#include <vector>

#include "cli/wording/groups.hpp"
#include "cli/wording/obstacles.hpp"
#include "cli/wording/phrases.hpp"
#include "cli/wording/processes.hpp"
#include "cli/wording/steps.hpp"
#include "scheduler/analysis/predecessors.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/policies.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/state/group_standing.hpp"
#include "scheduler/state/lookup.hpp"
#include "scheduler/state/step_results.hpp"

namespace djc {

std::string JobDescriber::when(Time time) const {
  std::string text = clock_text(time_of_day(time));
  if (text.ends_with(":00")) text.resize(text.size() - 3);
  return date_of(time) == date_of(present_.clock) ? text : date_text(date_of(time)) + ' ' + text;
}

std::string JobDescriber::signal_text(const Job& job) const {
  const Time time = job.signal_time().value_or(Time());
  return fmt::format("{} {} at {}", time > present_.clock ? "will signal" : "signalled",
                     job.completion_given.value_or(Completion::normal), when(time));
}

std::string JobDescriber::completion_text(const Job& job) const {
  return job.signal_time() ? signal_text(job) : fate(job);
}

std::string JobDescriber::fate(const Job& job) const {
  if (std::string waits = job.state == JobState::running ? awaited_processes(job) : ""; !waits.empty())
    return waits;
  if (job.unfinished()) return fmt::format("is {}", job.state);
  const bool ahead = is_forecast(job.ended);
  std::string text = job.signal_time() ? signal_text(job) + " and " : "";
  if (const std::optional<StepIndex> step = ahead ? logged_abend_step(job) : std::nullopt)
    return fmt::format("{}has abended {} in step {}, and has not ended yet", text,
                       (*job.step_results)[*step].outcome.abend, job.definition->effective().label_of(*step));
  if (const RunPlan* plan = present_.agenda.plan_of(job.number);
      ahead && plan != nullptr && plan->overdue_since && job.ending == Ending::ran)
    return text + overdue_text(job, *plan);
  if (job.ending == Ending::not_run)
    return fmt::format("had a JCL error at {}, and was not run", when(job.ended.time));
  if (job.state == JobState::completed) {
    text += ahead ? "will complete" : "completed";
    if (job.outcome.rc > 0) text += fmt::format(" with rc {}", job.outcome.rc);
  } else if (job.state == JobState::abended) {
    text += abend_text(job.outcome.abend, ahead);
    if (const std::optional<StepIndex> step = abended_step(job))
      text += " in step " + job.definition->effective().label_of(*step);
  } else {
    text += fmt::format("{} {}", ahead ? "will be" : "was", job.state);
  }
  return fmt::format("{} at {}", text, when(job.ended.time));
}

std::string JobDescriber::overdue_text(const Job& job, const RunPlan& plan) const {
  const bool is_timed = plan.estimate || present_.script.has_run_time(job.qualified_name());
  return fmt::format(
      "is overdue: it started at {}, and {}", when(job.started.time),
      is_timed ? "was to end by " + when(*plan.overdue_since) : "has no `runs`, so djc assumed 1m");
}

std::string JobDescriber::reason_for_ending(const Job& job) const {
  const auto other = [&] { return require_job(future_, job.cause); };
  switch (job.ending) {
    case Ending::ran:
      if (is_in_error(future_, job))
        return "it is in error because " + why_in_error(future_, future_.groups[job.group], job);
      if (job.in_group()) return "";
      if (job.outcome.abend == jcl_error_code && future_.switches.jcl_error_is_silent())
        return "with `assume jcl-error silent`, a JCL error gives no completion";
      return job.definition->gives_completion() ? ""
                                                : "its //*PROCESS statements name neither MAIN nor DJCPROC";
    case Ending::not_run:
      return future_.switches.rejection_is_abnormal() || job.in_group()
                 ? ""
                 : "with `assume rejected silent`, such a job gives no completion";
    case Ending::purged: return "the log shows its purge, but no start";
    case Ending::scanned: return "it has TYPRUN=SCAN, so it is not run";
    case Ending::transmitted:
      return fmt::format("it only transmits records to node {}", job.definition->destination());
    case Ending::dependency: return flush_by_dependency_text(*this, job);
    case Ending::concurrent_set: return fmt::format("{} of its concurrent set was flushed", other().name);
    case Ending::group_error:
      return job.cause == JobNumber::none
                 ? fmt::format("job group {} starts no more jobs", job.net)
                 : fmt::format("{} was in error, and job group {} has ONERROR=FLUSH", other().name, job.net);
    case Ending::group_command: return fmt::format("the operator cancelled job group {}", job.net);
    case Ending::no_group:
    case Ending::not_listed:
    case Ending::not_in_error:
    case Ending::invalid:
    case Ending::site_rejection: return fault_of(future_, job);
    case Ending::output_limit: return "its output exceeded a limit";
    case Ending::system_failure: return fmt::format("{} failed, and it has FAILURE=CANCEL", job.system);
    case Ending::duplicate:
      return fmt::format("{} was still in {} {}", job_title(other()),
                         job.definition->net ? "network" : "job group", job.net);
    case Ending::own_policy:
      return fmt::format("this job has {}, and {} {}",
                         policy_text(other().completion_given.value_or(Completion::normal), Response::flush),
                         other().qualified_name().seen_from(job.net), completion_text(other()));
    case Ending::predecessor_flushed:
      return fmt::format("its predecessor {} was flushed", other().qualified_name().seen_from(job.net));
    case Ending::already_completed: return "it had already given a normal completion, and has NRCMP=FLSH";
    case Ending::network_command: return fmt::format("the operator {} network {}", job.state, job.net);
    case Ending::job_command:
      return job.state == JobState::cancelled && !job.in_group() && future_.switches.cancel_is_silent()
                 ? "the operator cancelled it, and with `assume cancel silent` that gives no completion"
                 : "the operator cancelled it";
  }
  throw std::logic_error("every ending has a reason");
}

std::string JobDescriber::cause(const Cause& cause, std::size_t predecessors) const {
  const Job& job = future_.jobs[cause.job];
  const bool lacks_job = cause.kind == CauseKind::missing_job || cause.kind == CauseKind::count_too_high;
  if (const AwaitedJob* awaited = lacks_job ? awaited_predecessor(job) : nullptr)
    return fmt::format("{} waits for {}, which is not in the system: it {}", job.name, awaited->job.name,
                       awaited_job_text(*this, *awaited));
  switch (cause.kind) {
    case CauseKind::hold:
      if (cause.hold == Hold::restart)
        return fmt::format("{} waits for {} to be restored", job.name, job.system);
      if (cause.hold == Hold::group) return fmt::format("job group {} is held", job.net);
      if (cause.hold == Hold::until)
        return fmt::format("{} has HOLDUNTL until {}", job.name, when(job.held_until().value_or(Time())));
      if (cause.hold == Hold::net) return fmt::format("network {} is held", job.net);
      if (cause.hold == Hold::net_operator && !job.has_entry()) {
        return fmt::format("{} has already given a normal completion, so its rerun waits for the operator",
                           job.name);
      }
      return fmt::format("{} is in {}", job.name, hold_text(cause.hold));
    case CauseKind::in_error:
    case CauseKind::missing_member: return group_cause_text(*this, cause);
    case CauseKind::no_place:
      return fmt::format("{} cannot start: {}", job.name, obstacles_text(future_, job));
    case CauseKind::missing_job:
      return fmt::format("no job in the system releases {}, so a predecessor is missing", job.name);
    case CauseKind::count_too_high:
      return fmt::format("the NHOLD of {} is {} too high for its {}, or a predecessor is missing", job.name,
                         cause.counts, counted(predecessors, "predecessor"));
    case CauseKind::cycle: {
      if (cause.cycle.size() == 1) return fmt::format("a cycle: {} waits for itself", job.name);
      const auto name_of = [&](JobNumber member) {
        return future_.jobs[member].qualified_name().seen_from(job.net);
      };
      return fmt::format("a cycle: {} wait for each other", some_of(cause.cycle, name_of));
    }
    default: return predecessor_cause(cause);
  }
}

const AwaitedJob* JobDescriber::awaited_predecessor(const Job& job) const {
  if (!awaited_) awaited_ = awaited_jobs(future_);
  for (const AwaitedJob& awaited : *awaited_) {
    bool releases = false;
    if (const std::optional<NetCard>& card = awaited.job.definition->net)
      card->for_each_successor(
          [&](const QualifiedName& name) { releases = releases || name == job.qualified_name(); });
    if (releases) return &awaited;
  }
  return nullptr;
}

std::string JobDescriber::predecessor_cause(const Cause& cause) const {
  const Job& job = future_.jobs[cause.job];
  const Job other = require_job(future_, cause.predecessor);
  const std::string what = fmt::format("{} {}", other.qualified_name().seen_from(job.net), fate(other));
  switch (cause.kind) {
    case CauseKind::no_completion: return what + ", which does not count as a completion";
    case CauseKind::rejected:
      return fmt::format("{} ({}:{})", what, *other.definition->file, other.definition->line);
    case CauseKind::uncredited:
      return fmt::format(
          "{}, before {} was read; with `assume late-successor uncredited`, that does not count", what,
          job.name);
    case CauseKind::earlier_network:
      return fmt::format("{}, but its completion went to an earlier network {}", what, job.net);
    default: {
      const Completion completion = other.completion_given.value_or(Completion::abnormal);
      const Response response = future_.networks[job.entry].policies.on(completion);
      return fmt::format("{} {}, and {} has {}", other.qualified_name().seen_from(job.net),
                         completion_text(other), job.name, policy_text(completion, response));
    }
  }
}

std::string JobDescriber::awaited_processes(const Job& job) const {
  const auto awaited = future_.processes.awaited.lower_bound({job.number, ProcessNumber::none});
  if (awaited == future_.processes.awaited.end() || awaited->first != job.number) return "";
  const Process& process = future_.processes[awaited->second];
  if (!present_.processes.contains(process.number) || present_.processes[process.number] != process)
    return fmt::format("will wait for Process {}, which will be {}", process.name(),
                       phase_text(process.phase));
  return fmt::format("waits for Process {}, which {}", process.name(), process_text(*this, process));
}

std::string JobDescriber::reason_for_waiting(const WaitGraph& waits, const Job& job) const {
  if (job.state == JobState::running) return awaited_processes(job);
  std::vector<std::string> parts;
  if (job.nhold > 0) parts.push_back(fmt::format("NHOLD is {}", job.nhold));
  std::vector<std::string> awaited;
  for (const Predecessor& predecessor : waits.predecessors(job.number)) {
    if (predecessor.status != PredecessorStatus::awaited) continue;
    awaited.push_back(future_.jobs[predecessor.job].qualified_name().seen_from(job.net));
  }
  if (!awaited.empty()) parts.push_back("waits for " + some_of(awaited));

  constexpr std::size_t most_causes = 3;
  const std::span<const Cause> own = waits.own_causes(job.number);
  for (const Cause& one : own.first(std::min(own.size(), most_causes))) {
    parts.push_back(cause(one, waits.predecessors(job.number).size()));
  }
  if (own.size() > most_causes) parts.push_back(fmt::format("and {} more", own.size() - most_causes));
  if (const Cause* root = waits.root_cause(job.number); root != nullptr && own.empty()) {
    parts.push_back("root cause: " + cause(*root, waits.predecessors(root->job).size()));
  }
  if (parts.empty()) {
    const std::string obstacles = job.state == JobState::ready ? obstacles_text(future_, job) : "";
    return obstacles.empty() ? "starts when the clock runs" : obstacles;
  }
  return fmt::format("{}", fmt::join(parts, "; "));
}

}  // namespace djc
