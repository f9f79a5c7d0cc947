#include "cli/wording/explanation.hpp"

#include <variant>

#include "cli/wording/phrases.hpp"
#include "cli/wording/processes.hpp"
#include "cli/wording/steps.hpp"
#include "scheduler/analysis/coming_jobs.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {

std::string headline(const JobDescriber& describer, const Explanation& answer) {
  const Job& job = answer.job;
  const Job& fate = answer.waiting.job;
  std::string text = fmt::format("{} {}", job_title(job), describer.fate(job));
  if (fate.waiting()) {
    text += fate.holds.empty() ? ", and will not start"
                               : ", and will stay held: " + holds_text(job.holds, job.nhold);
  } else if (answer.will_start()) {
    text += fmt::format(", and will start at {}", describer.when(fate.started.time));
    if (!job.holds.empty()) text += ": " + holds_text(job.holds, job.nhold);
  } else if (job.unfinished()) {
    text += ", and " + describer.fate(fate);
  }
  const std::string reason = describer.reason_for_ending(fate);
  if (reason.empty()) return text + ".";
  return answer.will_start() ? fmt::format("{}; but it {}: {}.", text, describer.fate(fate), reason)
                             : fmt::format("{}: {}.", text, reason);
}

std::string diagnosis_text(const JobDescriber& describer, const RootCause& root, const Diagnosis& diagnosis) {
  return describer.cause(diagnosis.cause, root.waiting.predecessors.size());
}

std::optional<std::string> answer_for_unread(const JobDescriber& describer, const JobRef& ref) {
  const auto* name = std::get_if<QualifiedName>(&ref);
  if (name == nullptr || find_job(describer.present(), ref)) return std::nullopt;
  for (const ComingJob& coming : jobs_to_come(describer.present())) {
    if (coming.job.name == name->job)
      return fmt::format("{} is not in the system yet. It {}.", name->job,
                         coming_job_text(describer, coming));
  }
  const State& future = describer.future();
  if (const std::optional<Job> job = find_job(future, ref); job && job->by_job != JobNumber::none)
    return fmt::format("{} is not in the system yet. {} will submit it at {}, and it {}.", job->name,
                       require_job(future, job->by_job).name, describer.when(job->read),
                       job->unfinished() ? "will not finish; `djc next` says why" : describer.fate(*job));
  for (const AwaitedJob& awaited : awaited_jobs(future)) {
    if (awaited.job.name == name->job)
      return fmt::format(
          "{} is not in the system, and will not be unless someone acts. It {}. For more:  djc why {}",
          name->job, awaited_job_text(describer, awaited), require_job(future, awaited.first_submitter).name);
  }
  const std::optional<Process> process = find_process(describer.present(), name->job);
  if (!process) return std::nullopt;
  return fmt::format("Process {} {}.{}", name->job, process_text(describer, *process),
                     process->state() == ProcessState::held
                         ? fmt::format(" To continue:  process {} release", name->job)
                         : "");
}

}  // namespace djc
