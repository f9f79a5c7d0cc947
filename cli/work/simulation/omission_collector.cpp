#include "cli/work/simulation/omission_collector.hpp"

#include <algorithm>
#include <map>
#include <variant>

#include "cli/wording/phrases.hpp"
#include "parser/library/libraries.hpp"
#include "parser/logs/log_files.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/commands.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/state/awaited_jobs.hpp"
#include "scheduler/state/group_standing.hpp"
#include "scheduler/state/lateness.hpp"
#include "scheduler/state/lookup.hpp"
#include "scheduler/state/placement.hpp"
#include "scheduler/state/step_results.hpp"

namespace djc {
namespace {

std::string pattern_text(const JobPattern& pattern) {
  return pattern.net == "*" ? pattern.job : pattern.net + '.' + pattern.job;
}

std::string line_text(const ScriptLine& line) {
  if (!line.program.empty()) return "program " + line.program;
  const std::string step = line.step.step + (line.step.procstep.empty() ? "" : ".") + line.step.procstep;
  return "job " + pattern_text(line.pattern) + (step.empty() ? "" : " step " + step);
}

bool has_step_for(const ScriptLine& line, const Job& job) {
  const EffectiveJob& effective = job.definition->effective();
  return std::ranges::any_of(step_indexes(effective.steps.size()),
                             [&](StepIndex index) { return line.matches_step(effective, index); });
}

QualifiedName qualified_name_in(std::string_view text) {
  const std::size_t dot = text.find('.');
  return dot == std::string_view::npos ? QualifiedName{Name(), Name(text)}
                                       : QualifiedName{Name(text.substr(0, dot)), Name(text.substr(dot + 1))};
}

std::string no_effect_text(const State& state, const NoEffectOrder& order) {
  const bool holds = order.order == Order::hold;
  if (!order.group.empty())
    return fmt::format("job group {} is {}", order.group, holds ? "held already" : "not held");
  if (order.job == JobNumber::none)
    return fmt::format("network {} is {}", order.net, holds ? "held already" : "not held");
  const Job& job = state.jobs[order.job];
  if (order.order == Order::decrement) return fmt::format("the NHOLD of {} is 0 already", job.name);
  const std::string_view hold = hold_text(order.net.empty() ? Hold::job_operator : Hold::net_operator);
  if (holds) return fmt::format("{} is in {} already", job.name, hold);
  return fmt::format(
      "{} is not in {}{}", job.name, hold,
      job.holds.empty() ? "" : fmt::format(", and stays held: {}", holds_text(job.holds, job.nhold)));
}

bool has_step_like(const State& state, const JobPattern& pattern) {
  const auto has_it = [&](const Process& process) {
    return std::ranges::any_of(process.definition->steps, [&](const ProcessStep& step) {
      return pattern.matches({process.name(), step.label});
    });
  };
  return std::ranges::any_of(state.processes.all(), has_it) ||
         std::ranges::any_of(state.processes.step_starts,
                             [&](const auto& started) { return pattern.matches(started.first); });
}

bool is_wild(const JobPattern& pattern) { return pattern.job.find('*') != std::string::npos; }

constexpr std::string_view matches_no_job = "this line matches no job that starts after it";

/// Whether the latest job of that name has no JCL error.
bool is_corrected(const State& state, const QualifiedName& name) {
  const std::vector<Job> namesakes = jobs_named(state, name.job);
  const auto latest = std::ranges::find(namesakes, name.net, &Job::net);
  return latest != namesakes.end() && !latest->definition->effective().has_jcl_error &&
         generation_lost_by_restart(*latest) == nullptr;
}

/// `used` has the absolute paths of the files that need hold no job.
bool is_settled(const State& state, const std::set<std::string>& used, const Omission& omission) {
  if (omission.kind == OmissionKind::file || omission.kind == OmissionKind::steps)
    return !used.empty() && used.contains(absolute_path(omission.file));
  if (omission.kind == OmissionKind::jcl_error) return is_corrected(state, qualified_name_in(omission.name));
  if (omission.kind != OmissionKind::rejected_job && omission.kind != OmissionKind::deadline) return false;
  const QualifiedName name = qualified_name_in(omission.name);

  const Job* later = nullptr;
  const std::vector<Job> namesakes = jobs_named(state, name.job);
  for (const Job& job : namesakes) {
    if (!name.net.empty() && job.net != name.net) continue;
    if (job.state != JobState::rejected) {
      if (omission.kind == OmissionKind::rejected_job || job.deadline()) later = &job;
    } else if (*job.definition->file == omission.file && (later == nullptr || !is_second_try(job, *later))) {
      return false;
    }
  }
  return later != nullptr;
}

}  // namespace

Omission rejection_of(const JobDefinition& job, std::string_view cause) {
  return {OmissionKind::rejected_job,
          *job.file,
          job.line,
          job.qualified_name().str(),
          fmt::format("{} is rejected: {}", job.name, cause),
          true};
}

Omission lack_of_run_time(const JobDefinition& job) {
  return {OmissionKind::run_time, *job.file, job.line, job.name.str(),
          fmt::format("no `job` line says how long {} runs", job.name)};
}

Omissions unknown_data_of(std::span<const JobDefinition* const> jobs) {
  // Many jobs may have it from one procedure.
  OmissionCollector once;
  for (const JobDefinition* job : jobs) {
    for (const auto& [place, name, cause] : job->effective().unknown_data)
      once.add({OmissionKind::data, job->file_of(place), job->line_of(place), name, cause});
  }
  return once.omissions(State());
}

Omissions unknown_ends_of_real_jobs(const State& state) {
  if (!state.follows_log) return {};
  Omissions omissions = untimed_jobs(state);
  for (const JobNumber number : state.agenda.running()) {
    const JobDefinition& job = *state.jobs[number].definition;
    if (const std::optional<Time> since = state.agenda.plan_of(number)->overdue_since)
      omissions.push_back(
          {OmissionKind::overdue, *job.file, job.line, job.name.str(),
           fmt::format(
               "{0} was to end by {1}, and djc takes it to end now; if it does not:  estimate {0} needs 30m",
               job.name, time_text(*since))});
    if (const std::optional<StepIndex> step = logged_abend_step(state.jobs[number]))
      omissions.push_back(
          {OmissionKind::log, *job.file, job.line, job.name.str(),
           fmt::format(
               "{} has abended {} in step {}, but a later step may still run; resubmit it only after its end",
               job.name, (*state.jobs[number].step_results)[*step].outcome.abend,
               job.effective().label_of(*step))});
  }
  for (const Job& job : state.jobs.all()) {
    if (job.state == JobState::ready && obstacles_to(state, job).empty())
      omissions.push_back({OmissionKind::start, *job.definition->file, job.definition->line, job.name.str(),
                           fmt::format("{} is ready by djc's rules, but the log has not shown its start; if "
                                       "this lasts, ask {}",
                                       job.name,
                                       job.in_group() ? fmt::format("JES2 with $D J'{}'", job.name)
                                                      : fmt::format("JES3 with *I J={}", job.name))});
  }
  return omissions;
}

Omissions untimed_jobs(const State& state) {
  Omissions omissions;
  if (std::ranges::none_of(state.jobs.all(), [](const Job& job) { return job.deadline().has_value(); }))
    return omissions;
  for (const Job& job : state.jobs.all()) {
    const RunPlan* plan = state.agenda.plan_of(job.number);
    if (job.unfinished() && !state.script.has_run_time(job.qualified_name()) &&
        (plan == nullptr || !plan->estimate))
      omissions.push_back(lack_of_run_time(*job.definition));
  }
  return omissions;
}

void OmissionCollector::add(Omission omission) {
  // Many jobs may call one procedure, or run one program; and one job may have many errors.
  const bool by_name = omission.kind == OmissionKind::member || omission.kind == OmissionKind::program ||
                       omission.kind == OmissionKind::jcl_error;
  if (known_
          .emplace(omission.kind, by_name ? "" : omission.file, by_name ? 0 : omission.line,
                   omission.subject())
          .second)
    omissions_.push_back(std::move(omission));
}

void OmissionCollector::add(const Finding& finding) {
  if (!finding.is_ignored && !finding.is_simulated) return;
  Omission omission =
      omission_of(finding, finding.is_simulated ? OmissionKind::jcl_error : OmissionKind::card);
  if (finding.is_simulated) omission.name = finding.job.str();
  add(std::ranges::count(disabled_rules_, finding.rule) == 0 ? omission : silenced(omission));
}

void OmissionCollector::add(const ReadJob& job) {
  for (const Finding& finding : job.findings) add(finding);
  for (const Omission& omission : job.omissions) add(omission);
  for (const MemberPlace& member : job.members) note_use_of(member.file);
}

void OmissionCollector::note_use_of(const std::string& file) {
  if (!file.empty()) used_files_.insert(file);
}

void OmissionCollector::note(const State& state, const Statement& statement) {
  // A project's lines are for all its nights, so one that does nothing tonight is no mistake.
  statement_ = statement.from_project ? nullptr : &statement;
  if (statement.from_project) note_use_of(statement.file);
  const auto keep = [&](const ScriptLine& line, bool is_step) {
    if (statement.from_project) return;
    if (!is_step && line.is_about_whole_job() && is_wild(line.pattern)) patterns_.push_back(lines_.size());
    lines_.push_back({line, is_step, state.moments, statement.file, statement.line, statement.text});
  };
  for (const Action& action : statement.actions) {
    if (const auto* line = std::get_if<ScriptLine>(&action)) keep(*line, false);
    if (const auto* step = std::get_if<ScriptStep>(&action)) keep(step->line, true);
    if (const auto* follow = std::get_if<Follow>(&action)) note_unread_logs(*follow);
    if (const auto* process = std::get_if<SubmitProcess>(&action)) note_use_of(process->deck.path);
    if (const auto* site = std::get_if<SetSite>(&action)) {
      for (const std::string& file : site->files_read) note_use_of(file);
      for (const Omission& omission : site->omissions) add(omission);
    }
  }
}

void OmissionCollector::note_unread_logs(const Follow& follow) {
  for (const Omission& skipped : follow.skipped) add(skipped);
  for (const Log& log : *follow.logs) {
    for (const Omission& part : unread_parts_of(log)) add(part);
  }
}

void OmissionCollector::note(const State& state, const Event& event) {
  if (event.kind == EventKind::ended && event.state == JobState::rejected) {
    const Job& job = state.jobs[event.job];
    add(rejection_of(*job.definition, job.ending != Ending::duplicate ? fault_of(state, job)
                                      : job.definition->net           ? std::string(duplicate_cause)
                                                            : rejection_text(*job.definition, job.ending)));
  } else if (event.kind == EventKind::submit_failed) {
    add({OmissionKind::submission, "", 0, event.subject.job.str(),
         fmt::format("{} could not submit: {}", event.subject.job, event.text)});
  } else if (event.kind == EventKind::ended && state.jobs[event.job].step_results &&
             !state.jobs[event.job].is_followed()) {
    note_abend_programs(state.jobs[event.job]);
    note_restart(state.jobs[event.job]);
  }
}

void OmissionCollector::note(const JobDefinition& group, const std::string& rejection) {
  if (!rejection.empty()) return add(rejection_of(group, rejection));
  add({OmissionKind::selection, *group.file, group.line, group.name.str(),
       "djc does not simulate how JES2 selects jobs: the jobs of this group start by the same site rules as "
       "JES3's jobs"});
}

void OmissionCollector::note_restart(const Job& job) {
  const DataUse* use = generation_lost_by_restart(job);
  if (use == nullptr) return;
  const JobDefinition& coded = *job.definition;
  add({OmissionKind::jcl_error, coded.file_of(use->place), coded.line_of(use->place),
       job.qualified_name().str(),
       fmt::format(
           "after the restart, {} has no {}({:+}): code the number that this generation has now, such as (0)",
           job.name, use->name, use->generation.value_or(0)),
       true});
}

// P4
void OmissionCollector::note_abend_programs(const Job& job) {
  const JobDefinition& coded = *job.definition;
  for (std::size_t index = 0; index < job.step_results->size(); ++index) {
    const StepResult& result = (*job.step_results)[index];
    const Step& step = coded.effective().steps[index];
    if (result.fate != StepFate::ran || result.is_own_outcome || !step.is_guarded() ||
        !is_named_like_abend(step.program))
      continue;
    add({OmissionKind::program, coded.file_of(step.place), coded.line_of(step.place), step.program.str(),
         fmt::format("{} has run {}; if that abends, add the line  program {} abends U4095", job.name,
                     step.program, step.program)});
  }
}

void OmissionCollector::note(const State& state, const NoEffectOrder& order) {
  if (statement_ == nullptr) return;
  add({OmissionKind::line, statement_->file, statement_->line, statement_->text,
       "this changes nothing: " + no_effect_text(state, order)});
}

void OmissionCollector::note_stored_lines(const State& state, std::span<const ScriptLine> of_project) {
  std::multimap<std::string, const ScriptLine*> by_pattern;
  for (const ScriptLine& line : of_project) by_pattern.emplace(pattern_text(line.pattern), &line);
  for (const ScriptLine& line : state.script.lines()) {
    // A project has lines for the jobs of all its nights.
    const auto [first, end] = by_pattern.equal_range(pattern_text(line.pattern));
    if (std::none_of(first, end, [&](const auto& one) { return *one.second == line; }))
      lines_.push_back({.script = line, .text = line_text(line)});
  }
  for (const ScriptLine& line : state.processes.script.lines())
    lines_.push_back({.script = line, .is_step = true, .text = "step " + pattern_text(line.pattern)});
}

Omissions OmissionCollector::omissions(const State& state) const {
  std::set<std::string> used;
  std::ranges::transform(used_files_, std::inserter(used, used.end()), absolute_path);
  Omissions open;
  std::ranges::remove_copy_if(omissions_, std::back_inserter(open),
                              [&](const Omission& omission) { return is_settled(state, used, omission); });
  const std::vector<AwaitedJob> awaited = lines_.empty() ? std::vector<AwaitedJob>() : awaited_jobs(state);
  for (const Line& line : lines_) {
    if (const std::string_view why = why_no_effect(state, awaited, line); !why.empty())
      open.push_back({OmissionKind::line, line.file, line.line, line.text, std::string(why), false,
                      why == matches_no_job
                          ? "check the name; for a job that is running, use `estimate` or `end`"
                          : ""});
  }
  std::ranges::stable_sort(open, {}, &Omission::kind);
  return open;
}

std::string_view OmissionCollector::why_no_effect(const State& state, std::span<const AwaitedJob> awaited,
                                                  const Line& line) const {
  const JobPattern& pattern = line.script.pattern;
  if (line.is_step) return has_step_like(state, pattern) ? "" : "this line matches no step of any Process";
  bool has_match = false;
  const auto acts_on = [&](const Job& job) {
    const bool is_real_and_running = job.is_followed() && (!job.ended || job.ended.order > line.since);
    if ((job.started && job.started.order <= line.since && !is_real_and_running) ||
        !pattern.matches(job.qualified_name()))
      return false;
    has_match = true;
    if (!line.script.is_about_whole_job()) return has_step_for(line.script, job);
    return is_wild(pattern) || !line.script.submits.empty() || !is_overridden(line, job);
  };
  const Name name(pattern.job);
  // A stored pattern may have been for jobs that have ended, which are not all loaded.
  const bool acts =
      is_wild(pattern)
          ? (line.file.empty() && state.jobs.all().size() + 1 < value_of(state.jobs.next_number())) ||
                std::ranges::any_of(state.jobs.all(), acts_on)
          : std::ranges::any_of(state.jobs.named(name),
                                [&](JobNumber job) { return acts_on(state.jobs[job]); }) ||
                std::ranges::any_of(jobs_named(state, name), acts_on);
  if (acts || std::ranges::any_of(awaited, acts_on, &AwaitedJob::job)) return "";
  if (!line.script.program.empty()) return "no job that starts after this line runs such a program";
  if (has_match && !line.script.is_about_whole_job())
    return "the job has no such step; `djc show --steps` lists its steps";
  return has_match ? "a later line with * in its job name overrides all of this line" : matches_no_job;
}

// To give one job a new value later is usual, so only patterns count.
bool OmissionCollector::is_overridden(const Line& line, const Job& job) const {
  Behaviour later;
  for (const std::size_t index : patterns_) {
    const Line& other = lines_[index];
    if (&other > &line && !other.script.attempt && (!job.started || job.started.order > other.since) &&
        job.starts <= 1 && other.script.pattern.matches(job.qualified_name()))
      later.override_with(other.script.behaviour);
  }
  Behaviour both = line.script.behaviour;
  both.override_with(later);
  return both == later;
}

}  // namespace djc
