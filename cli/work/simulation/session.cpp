#include "cli/work/simulation/session.hpp"

#include <algorithm>
#include <variant>

#include "cli/wording/findings.hpp"
#include "cli/wording/phrases.hpp"
#include "cli/work/common/project_settings.hpp"
#include "cli/work/simulation/omission_sinks.hpp"
#include "cli/work/simulation/recorder.hpp"
#include "cli/work/simulation/state_findings.hpp"
#include "cli/work/simulation/submitter.hpp"
#include "cli/work/simulation/unseen_from_now.hpp"
#include "parser/cards/card_reader.hpp"
#include "parser/deck/deck_reader.hpp"
#include "parser/library/libraries.hpp"
#include "scheduler/analysis/deadline_reports.hpp"
#include "scheduler/engine/expectations.hpp"
#include "scheduler/model/catalog.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/model/words.hpp"
#include "scheduler/state/group_standing.hpp"
#include "scheduler/state/lookup.hpp"

namespace djc {
namespace {

bool changes_reading(const Action& action) {
  return std::holds_alternative<DataSet>(action) || std::holds_alternative<SetSite>(action) ||
         std::holds_alternative<DateForm>(action) || std::holds_alternative<Variable>(action) ||
         std::holds_alternative<SiteKeyword>(action);
}

std::optional<Time> start_of_logs(const Statements& statements) {
  std::optional<Time> start;
  for (const Statement& statement : statements) {
    if (const auto* follow =
            statement.actions.empty() ? nullptr : std::get_if<Follow>(&statement.actions.back()))
      start = std::min(start.value_or(end_of_time), follow->first_time());
  }
  return start;
}

bool only_inquires(const Statement& statement) {
  const auto* command =
      statement.actions.empty() ? nullptr : std::get_if<Command>(&statement.actions.front());
  return command != nullptr && std::holds_alternative<Inquiry>(*command);
}

}  // namespace

Session::Session(const ReadSettings& input, Observer& observer)
    : observer_(observer),
      encoding_(input.encoding),
      exclusions_(input.exclusions),
      disabled_rules_(input.disabled_rules),
      collector_(input.disabled_rules) {
  for (const Statement& statement : input.setup) {
    if (const auto* line =
            statement.from_project ? std::get_if<ScriptLine>(&statement.actions.back()) : nullptr)
      project_lines_.push_back(*line);
  }
  state_.members = &members_;
  members_.on_finding = [this](const Finding& finding) {
    if (is_reported(finding, disabled_rules_) && is_news(finding, reported_)) observer_.on_finding(finding);
  };
}

void Session::open(const std::string& path, Access access, Scope scope, const Statements& to_apply) {
  store_ = std::make_shared<Store>(path, access);
  recording_ = access != Access::read;
  recording_ ? void(interruption_.emplace()) : observer_.on_store_locked();

  load(scope, to_apply);
}

void Session::open_beside(const Session& other, const Statements& to_apply) {
  store_ = other.store_;
  load(Scope::live, to_apply);
}

void Session::load(Scope scope, const Statements& to_apply) {
  state_ = store_->load(scope, start_of_logs(to_apply));
  store_was_used_ = !store_->is_empty();
  state_.members = &members_;
  if (recording_)
    members_.on_text = [this](const Member& member, const std::string& text) {
      record_member(*store_, member, text);
    };
  old_jobs_ = state_.jobs.all().size();
  if (!recording_) {
    recall_omissions(collector_, scope);
    collector_.note_stored_lines(state_, project_lines_);
  }
}

// What was not seen when old jobs were read is no longer news.
void Session::recall_omissions(OmissionCollector& collector, Scope scope) const {
  Time since = scope == Scope::all ? Time::min() : state_.clock - ended_deadline_shown_for;
  for (const Job& job : state_.jobs.all()) since = std::min(since, job.unfinished() ? job.read : since);
  for (Omission& omission : store_->read_omissions(since)) collector.add(std::move(omission));
}

void Session::show_text_to(TextListener listener) {
  text_listener_ = std::move(listener);
  members_.on_text = [this](const Member& member, const std::string& text) {
    text_listener_(member.file, 1, text);
  };
}

void Session::apply(const Statements& statements) {
  for (const Statement& statement : statements) {
    if (!store_was_used_ || !is_settled_in_store(statement, state_)) {
      apply(statement);
    } else if (const auto* choice = std::get_if<Assume>(&statement.actions.back());
               choice != nullptr && *choice != state_.switches.value_of(choice->key)) {
      observer_.on_warning(
          fmt::format("{} has `{}`, but the store was begun with the other value, and keeps it",
                      statement.file, statement.text),
          "the next new store takes the project's value");
    }
  }
}

void Session::apply(const Statement& statement) {
  if (recording_ && !only_inquires(statement)) record_statement(*store_, statement, state_.clock, encoding_);
  expects_refusal_ = !statement.refused.empty();
  is_following_ = !statement.actions.empty() && std::holds_alternative<Follow>(statement.actions.back());
  announces_night_ = statement.file == "<command>" && statement.text == "night";
  if (const std::optional<Finding> jump = clock_jump_in(statement, state_.clock)) observer_.on_finding(*jump);
  collector_.note(state_, statement);
  try {
    const std::optional<Verdict> verdict = apply_statement(state_, statement, *this, *this);
    if (!jobs_left_.empty()) note_jobs_left();
    if (!statement.actions.empty() && changes_reading(statement.actions.back())) members_.forget();
    if (!verdict) return;
    ++(verdict->passed ? tally_.passed : tally_.failed);
    if (!verdict->passed) observer_.on_failed_expectation(state_, statement, *verdict);
  } catch (const Refusal& refusal) {
    observer_.on_finding(finding_on(statement, "refused", refusal.what(), refusal.remedy()));
    if (recording_) observer_.on_store_unchanged();
    throw Reported();
  }
}

Omissions Session::unseen() const {
  OmissionCollector collector = collector_;
  // An expectation is a verdict on all that the store holds.
  if (recording_ && tally_ != Tally()) recall_omissions(collector, Scope::live);
  return unseen_from_now(state_, std::move(collector), encoding_);
}

void Session::require_jobs(const std::vector<std::string>& paths) const {
  if (!found_any_) throw no_job_in(paths);
}

void Session::require_network(Name net) const {
  if (net.empty() || latest_network(state_, net) || latest_group(state_, net) ||
      std::ranges::count(state_.jobs.all(), net, &Job::net) > 0)
    return;
  throw Error(fmt::format("there is no network {}", net), "`djc status` lists the networks");
}

void Session::report_progress(const std::function<std::string()>& progress) {
  Interruption::check();
  observer_.on_progress(progress);
}

void Session::commit() {
  if (!recording_) return;
  Interruption::check();
  // Lines are judged afresh whenever the store is read.
  for (const Omission& omission : collector_.omissions(state_)) {
    if (omission.kind != OmissionKind::line) store_->record_omission(omission, state_.clock);
  }
  store_->commit(state_, [this](std::size_t saved) {
    report_progress([&] { return fmt::format("saving job {} of {}", saved, state_.jobs.all().size()); });
  });
}

void Session::read(const Deck& deck, JclSink& sink, NightReader* nights) {
  LineListener line_listener;
  const bool records = recording_ && !expects_refusal_;
  if (records)
    line_listener = [this](const std::string& file, const Card& card) {
      store_->record_line(file, card.line, card.text);
    };
  if (text_listener_ && !expects_refusal_)
    line_listener = [this](const std::string& file, const Card& card) {
      text_listener_(file, card.line, std::string(card.text) + '\n');
    };
  Libraries libraries(state_.catalog, state_.dialect, encoding_, records ? members_.on_text : nullptr);
  OmissionJclSink collecting(collector_, sink);
  const ReadContext context{.site = state_.site,
                            .dialect = state_.dialect,
                            .libraries = libraries,
                            .internal_reader = state_.internal_reader,
                            .date_form = state_.date_form,
                            .exclusions = exclusions_};
  JclSink& receiver = expects_refusal_ ? sink : collecting;
  if (!deck.night) return read_deck(deck, context, encoding_, receiver, line_listener);
  NightReader own;
  (nights != nullptr ? *nights : own).read(*deck.night, context, encoding_, receiver, line_listener);
}

void Session::read(const Deck& deck, JobReceiver& receiver) {
  if (announces_night_) note_chosen_night(*deck.night, date_of(state_.clock), observer_);
  Submitter submitter(observer_, receiver, collector_, disabled_rules_, reported_);
  read(deck, submitter);
  found_any_ = found_any_ || submitter.found_any;
  if (submitter.found_any) return;
  observer_.on_warning(
      deck.text ? fmt::format("{}:{}: these lines have no JOB statement", deck.path, deck.first_line)
                : deck.path + " has no JOB statement",
      {});
}

void Session::on_event(const Event& event) {
  if (++events_ % 1024 == 0)
    report_progress([&] {
      return fmt::format("{} jobs, {} events, at {}", state_.jobs.all().size(), events_,
                         time_text(state_.clock));
    });
  if (event.ending == Ending::duplicate || event.ending == Ending::site_rejection ||
      is_rejection_by_group(event.ending))
    observer_.on_finding(finding_on_rejected(state_, state_.jobs[event.job]));
  has_started_jobs_ = has_started_jobs_ || event.kind == EventKind::started;
  if (recording_ && state_.follows_log && !is_following_) warn_of_simulating(event);
  collector_.note(state_, event);
  if (recording_) store_->on_event(event);
  if (listener_ != nullptr) listener_->on_event(event);
}

void Session::warn_of_simulating(const Event& event) {
  const bool changes_count = event.rule == Rule::n14 && (event.kind == EventKind::count_lowered ||
                                                         event.kind == EventKind::count_raised);
  if ((event.rule != Rule::s2 && !changes_count) || std::exchange(has_simulated_real_night_, true)) return;
  observer_.on_warning(
      changes_count ? "this store follows a real log; if the log shows this command too, it counts twice"
                    : fmt::format("this store follows a real log, but now djc has started {} itself",
                                  event.subject.job),
      "`djc undo` before you follow the log again; --if looks ahead and changes nothing");
}

void Session::on_left_to_submitter(const JobDefinition& job, const JobDefinition& submitter) {
  jobs_left_.emplace_back(job.name, submitter.name);
  if (recording_) store_->on_left_to_submitter(job, submitter);
}

void Session::on_read_first(const JobDefinition& group) {
  if (recording_) store_->on_read_first(group);
}

void Session::on_group(const JobDefinition& group, const std::string& rejection) {
  collector_.note(group, rejection);
  if (!rejection.empty() && group.fault.empty())
    observer_.on_finding(finding_on_rejected_group(group, rejection));
}

void Session::on_followed(const FollowReport& report) {
  for (const Omission& omission : report.unseen) collector_.add(omission);
  if (recording_ && !expects_refusal_) record_followed(*store_, report);
  if (listener_ != nullptr) listener_->on_followed(report);
}

void Session::note_jobs_left() {
  std::vector<Name> jobs;
  std::vector<Name> submitters;
  for (const auto& [job, submitter] : std::exchange(jobs_left_, {})) {
    jobs.push_back(job);
    if (std::ranges::count(submitters, submitter) == 0) submitters.push_back(submitter);
  }
  const bool is_one = jobs.size() == 1;
  observer_.on_note(fmt::format("{} {} not read now, because {} submit{} {}", some_of(jobs),
                                is_one ? "is" : "are", some_of(submitters), submitters.size() == 1 ? "s" : "",
                                is_one ? "it" : "them"));
}

}  // namespace djc
