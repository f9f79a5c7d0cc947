#include "cli/text/next.hpp"

#include <cstddef>
#include <set>
#include <string>

#include "cli/text/deadlines.hpp"
#include "cli/text/incidents.hpp"
#include "cli/text/job_columns.hpp"
#include "cli/text/processes.hpp"
#include "cli/text/section.hpp"
#include "cli/text/unsubmitted.hpp"
#include "cli/wording/job_describer.hpp"
#include "cli/wording/steps.hpp"
#include "scheduler/analysis/flushes.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {
namespace {

std::string verdict_text(const JobDescriber& describer, const Outlook& outlook) {
  const std::size_t starts = outlook.starts.size() + outlook.later_starts;
  if (outlook.running.empty() && starts == 0 && outlook.stuck.empty() && outlook.flushed.empty()) {
    return "no job is running or waiting.";
  }
  std::string text = fmt::format("{} running, {} to start", outlook.running.size(), starts);
  if (!outlook.flushed.empty()) text += fmt::format(", {} to be flushed", outlook.flushed.size());
  if (!outlook.stuck.empty()) text += fmt::format(", {} stuck", outlook.stuck.size());
  if (outlook.last_ending) text += fmt::format("; the last ends at {}", describer.when(*outlook.last_ending));
  return text + ".";
}

/// When a flush has ended a whole network, no job is left waiting that would point to the failure.
void print_failures(Output& out, const JobDescriber& describer, const Outlook& outlook) {
  const State& present = describer.present();
  Section section(out, "Has failed (`djc impact JOB` says what to do)");
  std::set<JobNumber> shown;
  for (const DeadlineReport& report : outlook.deadlines) {
    const Job& job = report.job;
    if (report.done || job.unfinished() || !present.jobs.contains(job.number)) continue;
    const Job root = flush_trail(present, job).back();
    if ((root.state == JobState::abended || root.state == JobState::cancelled) &&
        shown.insert(root.number).second)
      put_job_columns(section.item(), root)
          .line(describer.fate(root) +
                    (root.number == job.number
                         ? ""
                         : fmt::format(", which flushed {}",
                                       counted(with_flushed_followers(present, root).size() - 1, "job"))),
                Style::bad);
  }
}

void print_starts(Output& out, const JobDescriber& describer, const Outlook& outlook) {
  Section section(out, "Next");
  for (const Start& start : outlook.starts) {
    const Job& job = outlook.future.jobs[start.job];
    put_job_columns(section.item(), job).put("starts at " + describer.when(job.started.time));
    if (job.by_job != JobNumber::none && !describer.present().jobs.contains(job.number))
      out.put(fmt::format(", submitted by {}{}", outlook.future.jobs[job.by_job].name,
                          job.read < job.started.time ? " at " + describer.when(job.read) : ""));
    out.put(start.after.empty() ? "" : ", after " + some_of(start.after))
        .line(job.state == JobState::flushed ? ", but " + describer.fate(job) : "");
  }
  if (outlook.later_starts > 0) {
    section.item().line(fmt::format("and {} more; a larger -n shows them", outlook.later_starts),
                        Style::faint);
  }
}

}  // namespace

void print_outlook(Output& out, const State& present, const Outlook& outlook) {
  const State& future = outlook.future;
  const JobDescriber describer(present, future);
  out.line(fmt::format("At {}: {}", time_text(present.clock), verdict_text(describer, outlook)),
           Style::strong);

  print_deadlines(out, describer, outlook.deadlines);
  print_failures(out, describer, outlook);
  Section running(out, "Running");
  for (const JobNumber number : outlook.running) {
    const std::optional<std::string> step = current_step(present, present.jobs[number]);
    put_job_columns(running.item(), future.jobs[number])
        .line((step ? "is in step " + *step + ", and " : "") + describer.fate(future.jobs[number]));
  }
  print_starts(out, describer, outlook);
  print_processes(out, present, future, false);
  print_unsubmitted_jobs(out, describer, "Will not be submitted");

  Section flushed(out, "Will be flushed");
  print_flushed_jobs(flushed, out, describer, future, outlook.flushed);
  print_waiting_jobs({out, "Will never finish, unless someone acts (`djc why JOB` says how)"}, out, describer,
                     future, outlook.stuck);
}

}  // namespace djc
