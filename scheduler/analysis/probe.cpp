#include "scheduler/analysis/probe.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <variant>

#include "scheduler/engine/log_merge.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// JES3 needs a moment to act on a completion, so two things that are closer than this may have crossed.
constexpr Duration clear_gap = std::chrono::seconds(20);
/// A witness that starts later than this after its gate has waited for something else, and may have done so
/// before.
constexpr Duration prompt_start = std::chrono::minutes(2);

/// What the log shows of the jobs with one name.
struct ProbeJob {
  struct Run {
    std::optional<Time> started{};
    std::optional<Time> ended{};
    Outcome outcome{.rc = Outcome::unknown_rc};
  };

  void add(const LogMessage& message) {
    is_in_log = true;
    if (!message.job_id.empty()) numbers.insert(message.job_id.number());
    if (message.id == LogMessage::Id::iat6100) read = message.time;
    if (message.id == LogMessage::Id::iat7450) purged = purged.value_or(message.time);
    if (!message.is_start() && !message.is_end() && !message.is_of_step()) return;
    const bool is_new = runs.empty() || (message.is_start() && runs.back().ended &&
                                         message.time - *runs.back().ended > log_disorder);
    Run& run = is_new ? runs.emplace_back() : runs.back();
    if (message.is_start()) run.started = run.started.value_or(message.time);
    if (message.is_end()) run.ended = message.time;
    if (message.outcome.abended() || (message.outcome.has_rc() && !run.outcome.abended()))
      run.outcome = message.outcome;
  }

  [[nodiscard]] std::optional<Time> start() const {
    return runs.empty() ? std::nullopt : runs.front().started;
  }

  std::vector<Run> runs;
  std::optional<Time> read;
  std::optional<Time> purged;
  std::set<std::uint32_t> numbers;
  bool is_in_log = false;
};

/// When the subject gave the completion that is in question; or why the log does not show that it came to
/// that.
using SubjectEnd = std::variant<Time, std::string>;

class ProbeReader {
 public:
  ProbeReader(std::span<const Log> logs, std::string_view prefix) : prefix_(prefix) {
    const MergedLog log(logs, default_clock);
    for (const LogMessage* message : log.messages) {
      if (message->command) commands_.push_back(*message);
      if (!message->job.str().starts_with(prefix)) continue;
      jobs_[message->job].add(*message);
      first_time_ = first_time_.value_or(message->time);
    }
  }

  ProbeFinding read(const Experiment& experiment) {
    const Name witness = experiment.witness(prefix_);
    const Name gate = experiment.gate(prefix_);
    const auto open = [&](std::string cause) {
      return ProbeFinding{&experiment, std::nullopt, std::move(cause)};
    };
    if (jobs_[witness].runs.size() > 1 || jobs_[gate].runs.size() > 1)
      return open("the log has more than one run of the probe; give only the last");
    const std::optional<Time> start = jobs_[witness].start();
    if (!start) return open(fmt::format("the log does not show the start of {}", witness));
    const std::optional<Time> gate_start = jobs_[gate].start();
    // It may have run on a system whose log is missing, and have released the witness from there.
    if (!gate_start) return open(fmt::format("the log does not show the start of {}", gate));
    const bool has_counted = *start < *gate_start;

    const Name subject = experiment.subject(prefix_);
    if (const LogMessage* command = command_that_spoils(experiment, *start))
      return open(
          fmt::format("the command {} may have changed when {} started", command->command->text, witness));

    const SubjectEnd end = subject_end(experiment, has_counted);
    if (const auto* cause = std::get_if<std::string>(&end)) return open(*cause);
    if (*start + log_disorder < std::get<Time>(end))
      return open(
          fmt::format("{} started before {} had ended, so something else has released it", witness, subject));
    if (!has_counted && *gate_start - std::get<Time>(end) < clear_gap)
      return open(fmt::format("{} ran too soon after {}; wait a minute between the steps", gate, subject));
    if (!has_counted && *start - *gate_start > prompt_start)
      return open(fmt::format("{} started long after {}, so it may only have waited for an initiator",
                              witness, gate));
    return {&experiment, has_counted != experiment.counts_by_default,
            fmt::format(
                "{} started {} {}{}", witness, has_counted ? "without" : "only after", gate,
                jobs_[subject].is_in_log ? "" : fmt::format("; but check that {} was submitted", subject))};
  }

 private:
  bool names(const LoggedCommand& logged, Name job) {
    return std::ranges::any_of(logged.jobs, [&](const JobRef& ref) {
      const auto* name = std::get_if<QualifiedName>(&ref);
      const auto* number = std::get_if<TypedNumber>(&ref);
      return name != nullptr ? name->job == job
                             : number != nullptr && jobs_[job].numbers.contains(value_of(*number));
    });
  }

  bool cancels(const LogMessage& message, Name job) {
    const auto* modify = std::get_if<Modify>(&message.command->command);
    return modify != nullptr && modify->order == Order::cancel && names(*message.command, job);
  }

  /// Any but the sheet's own cancel, if it is for the experiment or for the whole site.
  const LogMessage* command_that_spoils(const Experiment& experiment, Time witness_start) {
    const Name subject = experiment.subject(prefix_);
    const auto found = std::ranges::find_if(commands_, [&](const LogMessage& message) {
      const LoggedCommand& logged = *message.command;
      if (message.time < *first_time_ || message.time > witness_start ||
          (experiment.key == Switch::cancel && cancels(message, subject)))
        return false;
      if (logged.net.empty() && logged.jobs.empty())
        return !std::holds_alternative<InvalidCommand>(logged.command);
      return logged.net == experiment.net(prefix_) || names(logged, subject) ||
             names(logged, experiment.witness(prefix_));
    });
    return found == commands_.end() ? nullptr : &*found;
  }

  SubjectEnd end_with_no_run(Name name, bool needs_cancel) {
    const ProbeJob& job = jobs_[name];
    if (!job.runs.empty()) return fmt::format("{} has run, which it was not meant to", name);
    if (!needs_cancel) return *first_time_;
    const auto cancel =
        std::ranges::find_if(commands_, [&](const LogMessage& one) { return cancels(one, name); });
    if (cancel != commands_.end()) return cancel->time;
    if (job.purged) return *job.purged;
    return fmt::format("the log has neither the command that cancels {} nor its IAT7450", name);
  }

  SubjectEnd subject_end(const Experiment& experiment, bool has_counted) {
    const Name name = experiment.subject(prefix_);
    const ProbeJob& job = jobs_[name];
    const auto lacks = [&](std::string_view what) {
      return fmt::format("the log does not show that {} {}", name, what);
    };
    // If the witness has started, only the cancel can have let it.
    if (experiment.key == Switch::cancel || experiment.key == Switch::rejected)
      return end_with_no_run(name, experiment.key == Switch::cancel && !has_counted);
    const bool is_rerun = experiment.key == Switch::rerun || experiment.key == Switch::rerun_after_success;
    const std::size_t wanted = is_rerun ? 2 : 1;
    if (job.runs.size() != wanted)
      return fmt::format("the log has {} of {}, and not {}", counted(job.runs.size(), "run"), name, wanted);
    if (!job.runs.back().ended) return lacks("ended");
    const Outcome last = job.runs.back().outcome;
    if (experiment.key == Switch::jcl_error)
      return last.abend == jcl_error_code ? SubjectEnd(*job.runs.back().ended)
                                          : lacks("had a JCL error while it ran");
    if (last.abended()) return lacks("ended normally");
    if (is_rerun && job.runs.front().outcome.abended() != (experiment.key == Switch::rerun))
      return lacks(experiment.key == Switch::rerun ? "abended at first" : "ended normally at first");
    if (!experiment.key && last.has_rc() && last.rc != probe_return_code)
      return lacks(fmt::format("ended with code {}", probe_return_code));
    if (experiment.key == Switch::late_successor &&
        !came_after(jobs_[experiment.witness(prefix_)], *job.runs.back().ended))
      return lacks(fmt::format("had ended when {} was read; wait a minute between the steps",
                               experiment.witness(prefix_)));
    return *job.runs.back().ended;
  }

  static bool came_after(const ProbeJob& witness, Time time) {
    return witness.read ? *witness.read > time + log_disorder : witness.start() >= time + clear_gap;
  }

  std::string_view prefix_;
  std::map<Name, ProbeJob> jobs_;
  std::vector<LogMessage> commands_;
  std::optional<Time> first_time_;
};

}  // namespace

std::vector<ProbeFinding> read_probe(std::span<const Log> logs, std::string_view prefix) {
  ProbeReader reader(logs, prefix);
  std::vector<ProbeFinding> findings;
  findings.reserve(experiments.size());
  for (const Experiment& experiment : experiments) findings.push_back(reader.read(experiment));
  return findings;
}

}  // namespace djc
