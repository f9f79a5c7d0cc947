#include "scheduler/engine/log_follower.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include <tsl/robin_set.h>

#include "scheduler/engine/expected_jobs.hpp"
#include "scheduler/engine/log_merge.hpp"
#include "scheduler/engine/logged_commands.hpp"
#include "scheduler/engine/replanning.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Counts jobs that not every message gives an id.
class OtherJobs {
 public:
  void add(const LogMessage& message) {
    if (message.job.empty()) return;
    if (message.job_id.empty()) return void(without_id_.insert(message.job));
    if (numbers_.insert(message.job_id.number()).second) with_id_.insert(message.job);
  }

  [[nodiscard]] std::size_t count() const {
    return numbers_.size() + static_cast<std::size_t>(std::ranges::count_if(
                                 without_id_, [&](Name name) { return !with_id_.contains(name); }));
  }

 private:
  tsl::robin_set<std::uint32_t> numbers_;
  tsl::robin_set<Name> with_id_;
  tsl::robin_set<Name> without_id_;
};

class LogFollower : private FollowContext {
 public:
  LogFollower(const Follow& follow, const FollowContext& context, EventLoop& loop, JobReceiver& console)
      : FollowContext(context),
        until_(follow.until),
        loop_(loop),
        log_(*follow.logs, state.clock),
        commands_(state, matcher_, console, report_.unseen,
                  [this](std::uint32_t number) { return next_with(number); }),
        known_(state.followed.all().begin(), state.followed.all().end()) {}

  FollowReport follow() {
    const auto is_own = [&](const LogMessage* message) { return is_name_of_night(message->job); };
    is_about_night_ = state.follows_log || std::ranges::any_of(log_.messages, is_own);
    for (const JobNumber number : state.agenda.running()) expected_.add_those_of(state.jobs[number]);
    for (; next_ < log_.messages.size() && log_.messages[next_]->time <= until_.value_or(end_of_time);
         ++next_)
      consider(*log_.messages[next_]);
    start_delayed([](const LogMessage& /*start*/) { return true; });

    report_.clock = clock_before_;
    if (until_ || report_.repeats > 0 || !report_.followed.empty())
      report_.clock = std::max(clock_before_, until_.value_or(log_.last_time.value_or(clock_before_)));
    report_.has_moved_clock = report_.clock > clock_before_;
    if (has_begun_ || report_.has_moved_clock) finish();
    report_.other_jobs = other_jobs_.count();
    return std::move(report_);
  }

 private:
  bool is_name_of_night(Name name) {
    return !name.empty() && (!matcher_.jobs_named(name).empty() || expected_.has(name));
  }

  void consider(const LogMessage& logged) {
    // A table of steps may have no job name, and IEFC452I may have another word in its place.
    const bool is_nameless =
        !logged.command && (logged.job.empty() || (logged.says_not_run() && !is_name_of_night(logged.job)));
    const Name name = is_nameless ? matcher_.name_of(logged.job_id.number()) : logged.job;
    if (!logged.command && !is_name_of_night(name)) return other_jobs_.add(logged);
    LogMessage message = logged;
    message.job = name;
    const Fingerprint print = Fingerprint::of(message);
    if (is_known(print)) return void(++report_.repeats);
    start_delayed([&](const LogMessage& start) {
      return message.time > start.time + log_disorder || (message.job == start.job && !message.is_start());
    });
    const std::uint64_t moments_before = state.moments;
    if (!(message.command ? take_command(message) : take_message(message))) return;
    if (message.command || state.moments != moments_before) note_if_late(message.time);
    rules.purge_finished_networks();
    known_.insert(print);
    new_prints_.push_back(print);
    report_.followed.push_back(std::move(message));
    start_delayed([](const LogMessage& /*start*/) { return false; });
  }

  void note_if_late(Time time) {
    if (time >= clock_before_ - std::chrono::minutes(1) || std::exchange(has_late_line_, true)) return;
    report_.unseen.push_back(
        {OmissionKind::log, "", 0, "the order of the logs",
         fmt::format(
             "lines from {} on came when the store was already at {}, so times and states may be wrong; "
             "`djc undo` until the clock is before them, and follow all the logs together",
             time_text(time), time_text(clock_before_))});
  }

  /// A DLOG has only tenths of a second.
  [[nodiscard]] bool is_known(const Fingerprint& print) const {
    const auto tenth = static_cast<std::uint8_t>(print.hundredths / 10 * 10);
    if (print.hundredths != tenth)
      return known_.contains(print) || known_.contains({print.time, print.hash, tenth});
    const auto next = known_.lower_bound(print);
    return next != known_.end() &&
           *next < Fingerprint{print.time, print.hash, static_cast<std::uint8_t>(tenth + 10)};
  }

  bool take_command(const LogMessage& message) {
    if (!commands_.concerns_night(message, is_about_night_)) return false;
    enter_real_night(message.time);
    go_to(message.time);
    commands_.obey(message);
    return true;
  }

  bool take_message(LogMessage& message) {
    using Kind = JobMatcher::Match::Kind;
    JobMatcher::Match match = matcher_.match(message);
    if (continues_early_run(message, match.kind == Kind::too_early)) return false;
    if (match.kind == Kind::too_early || match.kind == Kind::out_of_order) return pass_over(match, message);
    if (match.kind == Kind::other_job &&
        (message.id == LogMessage::Id::iat7450 || !expected_.has(message.job))) {
      other_jobs_.add(message);
      return false;
    }
    enter_real_night(message.time);
    go_to(message.time);
    match = matcher_.match(message);
    if (match.kind != Kind::same_job && expected_.has(message.job)) {
      expected_.submit(message.job);
      match = matcher_.match(message);
    }
    if (match.kind != Kind::same_job && match.kind != Kind::resubmission) return true;
    if (message.id == LogMessage::Id::ief404i) add_outcome(message);
    const JobNumber number = runs_.job_for(match, message);
    if (number == JobNumber::none) return true;
    if (message.is_start() && is_forbidden(number, message)) {
      if (std::ranges::count(delayed_, number, &DelayedStart::job) == 0)
        delayed_.push_back({number, message});
    } else {
      apply(number, message);
    }
    return true;
  }

  void apply(JobNumber number, const LogMessage& message) {
    runs_.apply(number, message);
    if (state.jobs[number].state == JobState::running) expected_.add_those_of(state.jobs[number]);
  }

  /// A run that began before the store read its job may end after that. Remembers which have begun.
  bool continues_early_run(const LogMessage& message, bool is_early) {
    const std::pair run(message.job, message.job_id.number());
    if (!is_early && (message.is_end() || message.is_of_step())) return early_runs_.contains(run);
    if (is_early && message.is_start()) {
      early_runs_.insert(run);
    } else if (message.is_start() || message.id == LogMessage::Id::ief404i) {
      early_runs_.erase(run);
    }
    return false;
  }

  bool pass_over(const JobMatcher::Match& match, const LogMessage& message) {
    const bool is_early = match.kind == JobMatcher::Match::Kind::too_early;
    // A log often reaches back into the night before, whose jobs have the same names.
    if ((!message.is_start() && !message.is_end()) ||
        (is_early && match.job->read - message.time > std::chrono::hours(12)) ||
        !passed_over_.insert(message.job).second)
      return false;
    const std::string cause =
        is_early ? fmt::format(
                       "before the store read the job at {}; if that run belongs to this night, begin a new "
                       "store with an earlier --clock",
                       time_text(match.job->read))
                 : "before the run that djc has followed already; `djc undo`, and follow both logs together";
    report_.unseen.push_back({OmissionKind::log, "", 0, message.job.str(),
                              fmt::format("djc has passed over a run of {} at {}, {}", message.job,
                                          time_text(message.time), cause)});
    return false;
  }

  /// IEF404I does not say how the job ended, but a $HASP395 after it does, or an IEF450I that was merged
  /// late.
  void add_outcome(LogMessage& end) const {
    constexpr std::size_t reach = 50;
    for (std::size_t next = next_ + 1; next < std::min(next_ + reach, log_.messages.size()); ++next) {
      const LogMessage& later = *log_.messages[next];
      if (later.time > std::min(end.time + log_disorder, until_.value_or(end_of_time)) ||
          (later.job == end.job && later.is_start()))
        return;
      const bool has_outcome = later.id == LogMessage::Id::hasp395 || later.id == LogMessage::Id::ief450i;
      if (has_outcome && later.job == end.job && later.job_id == end.job_id && !end.outcome.abended())
        end.outcome = later.outcome;
    }
  }

  [[nodiscard]] const LogMessage* next_with(std::uint32_t number) {
    if (by_number_.empty()) {
      for (std::size_t place = 0; place < log_.messages.size(); ++place) {
        const LogMessage& message = *log_.messages[place];
        if (!message.job.empty() && (message.is_start() || message.is_end()) &&
            message.time <= until_.value_or(end_of_time))
          by_number_.emplace(message.job_id.number(), place);
      }
    }
    const auto next = by_number_.lower_bound({number, next_});
    return next != by_number_.end() && next->first == number ? log_.messages[next->second] : nullptr;
  }

  [[nodiscard]] bool is_forbidden(JobNumber number, const LogMessage& start) const {
    return state.jobs[number].waiting() && surprise_of_start(state, state.jobs[number], start.system);
  }

  /// A start that the rules forbid waits a little, for the line that allows it.
  void start_delayed(auto must_start) {
    for (std::size_t place = 0; place < delayed_.size();) {
      const DelayedStart delayed = delayed_[place++];
      if (!must_start(delayed.start) && is_forbidden(delayed.job, delayed.start)) continue;
      delayed_.erase(delayed_.begin() + static_cast<std::ptrdiff_t>(--place));
      go_to(delayed.start.time);
      apply(runs_.job_for({JobMatcher::Match::Kind::same_job, &state.jobs[delayed.job]}, delayed.start),
            delayed.start);
      rules.purge_finished_networks();
    }
  }

  void go_to(Time time) {
    if (!std::exchange(has_begun_, true)) begin();
    if (was_real_ && time - state.clock > std::chrono::hours(24) && !state.agenda.running().empty())
      report_.unseen.push_back(
          {OmissionKind::log, "", 0, "a gap in the log",
           fmt::format("the log jumps from {} to {} while a job runs; if it is the wrong log, `djc undo`",
                       time_text(state.clock), time_text(time))});
    loop_.pass_time_until(time);
  }

  void begin() {
    for (const JobNumber number : state.agenda.running()) runs_.suspend_plan(state.jobs[number]);
    for (const auto& [log, date] : log_.undated)
      report_.unseen.push_back(
          {OmissionKind::log, log->file, 0, "",
           fmt::format("it has no dates; djc takes it to begin on {}", date_text(date))});
  }

  void enter_real_night(Time first) {
    if (std::exchange(state.follows_log, true)) return;
    bool has_deadline = false;
    for (const Job& job : state.jobs.all()) {
      state.jobs[job.number].in_real_night = true;
      has_deadline = has_deadline || (job.unfinished() && job.deadline());
    }
    if (has_deadline && first - clock_before_ > std::chrono::hours(24))
      report_.unseen.push_back({OmissionKind::log, "", 0, "the date of the deadlines",
                                fmt::format("the deadlines count from the store's clock, {}, but the log "
                                            "begins on {}; begin a new store with --clock",
                                            time_text(clock_before_), date_text(date_of(first)))});
  }

  void finish() {
    go_to(report_.clock);
    for (const JobNumber number : state.agenda.running()) replan(state, state.jobs[number]);
    state.followed.add(std::move(new_prints_));
    if (std::ranges::any_of(state.processes.all(), &Process::unfinished))
      report_.unseen.push_back(
          {OmissionKind::log, "", 0, "Processes",
           "a system log does not show Connect:Direct Processes, so djc goes on simulating them"});
  }

  struct DelayedStart {
    JobNumber job;
    LogMessage start;
  };

  const std::optional<Time> until_;
  const Time clock_before_ = state.clock;
  const bool was_real_ = state.follows_log;
  EventLoop& loop_;
  const MergedLog log_;
  std::size_t next_ = 0;  ///< The message in hand.
  FollowReport report_;
  JobMatcher matcher_{state};
  LoggedRuns runs_{*this, matcher_, report_.unseen};
  LoggedCommands commands_;
  ExpectedJobs expected_{*this};
  std::set<Fingerprint> known_;
  std::set<Name> passed_over_;
  std::set<std::pair<Name, std::uint32_t>> early_runs_;  ///< With their real numbers.
  std::vector<Fingerprint> new_prints_;
  std::vector<DelayedStart> delayed_;
  std::set<std::pair<std::uint32_t, std::size_t>>
      by_number_;  ///< Of the starts and ends, once a command asks.
  OtherJobs other_jobs_;
  bool is_about_night_ = false;
  bool has_begun_ = false;
  bool has_late_line_ = false;
};

}  // namespace

FollowReport follow_logs(const Follow& follow, const FollowContext& context, EventLoop& loop,
                         JobReceiver& console) {
  return LogFollower(follow, context, loop, console).follow();
}

}  // namespace djc
