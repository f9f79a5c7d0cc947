#include "cli/text/why.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <ranges>
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "cli/text/job_columns.hpp"
#include "cli/text/remedy.hpp"
#include "cli/wording/explanation.hpp"
#include "cli/wording/groups.hpp"
#include "cli/wording/obstacles.hpp"
#include "cli/wording/phrases.hpp"
#include "cli/wording/processes.hpp"
#include "cli/wording/steps.hpp"
#include "scheduler/analysis/coming_jobs.hpp"
#include "scheduler/analysis/predecessors.hpp"
#include "scheduler/analysis/remedy.hpp"
#include "scheduler/analysis/wait_graph.hpp"
#include "scheduler/model/commands.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/ids.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/policies.hpp"
#include "scheduler/model/process.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/state/group_standing.hpp"
#include "scheduler/state/step_results.hpp"

namespace djc {
namespace {

/// With more predecessors than this, those that have done their part are counted, not listed.
constexpr std::size_t most_predecessors = 12;

std::string_view aim_text(Aim aim) {
  switch (aim) {
    case Aim::go_on: return "continue";
    case Aim::run_without: return "run without that predecessor";
    case Aim::take_off_count: return "run it anyway";
    case Aim::break_cycle: return "break the cycle";
    case Aim::drop: return "continue without it";
    case Aim::run_again: return "run it again";
    case Aim::start: return "start it now";
    case Aim::end_group: return "end the group";
  }
  throw std::logic_error("every aim has a text");
}

/// "A waits for D through B and C", with the middle of a long chain left out.
std::string chain_text(const Job& first, std::span<const Job> rest) {
  constexpr std::size_t ends = 3;
  std::vector<std::string> between;
  for (std::size_t i = 0; i + 1 < rest.size(); ++i) {
    if (i == ends && rest.size() > 2 * ends + 2) {
      between.push_back(fmt::format("{} more", rest.size() - 1 - 2 * ends));
      i = rest.size() - 1 - ends;
    }
    between.push_back(rest[i].qualified_name().seen_from(first.net));
  }
  return fmt::format("{} waits for {}{}", first.name, rest.back().qualified_name().seen_from(first.net),
                     between.empty() ? "" : " through " + listed(between, "and"));
}

class WhyPrinter {
 public:
  WhyPrinter(Output& out, const JobDescriber& describer) : out_(out), describer_(describer) {}

  void print(const Explanation& answer) {
    out_.line(headline(describer_, answer), Style::strong);
    if (answer.trail.size() < 2) print_predecessors(answer.waiting, !answer.coming_jobs.empty());
    for (const ComingJob& coming : answer.coming_jobs | std::views::take(most_predecessors)) {
      out_.put("  ")
          .column(coming.job.qualified_name().seen_from(answer.job.net), Name::max_length)
          .line(coming_job_text(describer_, coming));
      if (coming.needs_release)
        out_.put("To continue:  ")
            .line(fmt::format("process {} release", coming.process.name()), Style::command);
    }
    for (const Process& process : answer.held_processes | std::views::take(most_predecessors)) {
      out_.put("Root cause: ", Style::strong)
          .line(fmt::format("Process {} stays {}.", process.name(), phase_text(process.phase)));
      out_.put("To continue:  ").line(fmt::format("process {} release", process.name()), Style::command);
    }
    if (answer.critical_path.size() > 1)
      out_.line("Longest wait: " + chain_text(answer.job, answer.critical_path) + ".");
    for (const ObstacleReport& report : answer.obstacles)
      out_.put("  ").line(obstacle_text(describer_.present(), answer.job, report));
    print_job_steps(answer.waiting.job);
    print_trail(answer.trail);
    for (const RootCause& root : answer.roots) print_root(root);
    if (answer.roots_left_out > 0)
      out_.line(fmt::format("{} more jobs have their own causes.", answer.roots_left_out));
    print_ended(answer);
    if (has_named_job_)
      out_.line("On a real JES3 console, type the JES3 job number after J=, and not the job name.",
                Style::faint);
  }

 private:
  /// One alone reads as a sentence, and several as a table.
  void print_predecessors(const WaitingJob& waiting, bool has_coming_jobs = false) {
    const bool fold = waiting.predecessors.size() > most_predecessors;
    const std::size_t width = waiting.predecessors.size() == 1 && !has_coming_jobs ? 0 : Name::max_length;
    std::size_t shown = 0;
    std::size_t done = 0;
    for (const PredecessorReport& predecessor : waiting.predecessors) {
      if (fold && predecessor.status == PredecessorStatus::counted) {
        ++done;
      } else if (++shown <= most_predecessors) {
        out_.put("  ").column(predecessor.job.qualified_name().seen_from(waiting.job.net), width);
        out_.put(describer_.fate(predecessor.job), style_of(predecessor.job.state))
            .line(effect_text(waiting, predecessor));
      }
    }
    if (shown > most_predecessors) out_.line(fmt::format("  and {} more", shown - most_predecessors));
    if (done > 0)
      out_.line(fmt::format("  {} {}", counted(done, "other"),
                            waiting.job.in_group() ? "ended" : "lowered the NHOLD count"));
  }

  /// Its completion.
  [[nodiscard]] bool is_to_come(const Job& job) const {
    const std::optional<Time> signalled = job.signal_time();
    return signalled ? *signalled > describer_.present().clock : describer_.is_forecast(job.ended);
  }

  [[nodiscard]] std::string effect_text(const WaitingJob& waiting,
                                        const PredecessorReport& predecessor) const {
    const Completion completion = predecessor.job.completion_given.value_or(Completion::normal);
    switch (predecessor.status) {
      case PredecessorStatus::in_error:
        return "; it is in error because " + why_in_error(describer_.future(),
                                                          describer_.future().groups[waiting.job.group],
                                                          predecessor.job);
      case PredecessorStatus::counted: {
        const std::string_view result = dependency_result(describer_.future(), waiting.job, predecessor.job);
        return result.empty() ? "" : fmt::format("; the dependency is {}", result);
      }
      case PredecessorStatus::kept:
        return fmt::format("; {} has {}, so its NHOLD count {}", waiting.job.name,
                           policy_text(completion, waiting.policies.on(completion)),
                           is_to_come(predecessor.job) ? "will not be lowered" : "was not lowered");
      case PredecessorStatus::no_completion:
        return "; this does not count as a completion: " + describer_.reason_for_ending(predecessor.job);
      case PredecessorStatus::rejected: return ": " + describer_.reason_for_ending(predecessor.job);
      case PredecessorStatus::earlier_network:
        return fmt::format("; its completion went to an earlier network {}, which has been purged",
                           waiting.job.net);
      case PredecessorStatus::uncredited:
        return fmt::format(
            "; {} was read later, and with `assume late-successor uncredited` that does not count",
            waiting.job.name);
      default: return "";
    }
  }

  void print_job_steps(const Job& job) {
    if (!steps_are_news(job)) return;
    const std::vector<StepReport> steps = report_steps(describer_, job);
    if (steps.empty()) return;
    const std::size_t width = std::ranges::max(
        steps | std::views::transform([](const StepReport& step) { return step.name.size(); }));
    for (const StepReport& step : steps)
      out_.put("  step ", Style::faint)
          .column(step.name, width)
          .column(step.program.str(), Name::max_length + 1, Style::faint)
          .line(step_result_text(describer_, step),
                step.result.fate == StepFate::abended ? Style::bad : Style::plain);
  }

  /// P6. A step that only abends on a bad code is not where the work failed.
  void print_restart_hint(const Job& job) {
    const std::optional<StepIndex> index = abended_step(job);
    const EffectiveJob& effective = job.definition->effective();
    if (!index || *index == 0 || !effective.steps[*index].is_usual ||
        effective.find(effective.steps[*index].name) != index || effective.steps[*index].name.step.empty())
      return;
    out_.line(
        fmt::format("  If the earlier steps of {} need not run again, add RESTART={} to its `resubmit`.",
                    job.name, effective.label_of(*index)),
        Style::faint);
  }

  void print_trail(const std::vector<Job>& trail) {
    constexpr std::size_t ends = 4;
    for (std::size_t i = 1; i < trail.size(); ++i) {
      if (i == ends && trail.size() > 2 * ends + 1) {
        out_.line(fmt::format("  and so on, through {} more", trail.size() - 2 * ends));
        i = trail.size() - ends;
      }
      const std::string reason = describer_.reason_for_ending(trail[i]);
      out_.put("  ").column(trail[i].qualified_name().seen_from(trail[0].net), Name::max_length);
      out_.put(describer_.fate(trail[i]), style_of(trail[i].state)).line(reason.empty() ? "" : ": " + reason);
    }
  }

  void print_root(const RootCause& root) {
    const Job& job = root.waiting.job;
    const auto diagnoses =
        std::span(root.diagnoses).first(std::min(root.diagnoses.size(), most_predecessors));
    const bool asked = root.path.size() == 1;
    if (!asked) {
      out_.line();
      out_.line(fmt::format("{}.", chain_text(root.path.front(), std::span(root.path).subspan(1))));
    }
    for (const Diagnosis& diagnosis : diagnoses) {
      const Cause& cause = diagnosis.cause;
      const bool blames_job = cause.predecessor != JobNumber::none;
      const bool is_group_hold = cause.kind == CauseKind::hold && cause.hold == Hold::group;
      if (blames_job ? !blamed_.insert(cause.predecessor).second
                     : is_group_hold && !held_groups_.insert(job.group).second) {
        out_.line(fmt::format("{} stays held for the same cause.", job_title(job)), Style::strong);
        if (!job.in_group()) print_remedies({diagnosis.remedies.back()}, false);
        continue;
      }
      // The list of its predecessors has said it already.
      if (!asked || !blames_job || diagnoses.size() > 1) {
        out_.put("Root cause: ", Style::strong).line(diagnosis_text(describer_, root, diagnosis) + ".");
      }
      if (!asked && cause.kind == CauseKind::count_too_high) print_predecessors(root.waiting);
      print_hints(root, cause);
      print_remedies(diagnosis.remedies,
                     cause.kind == CauseKind::rejected || cause.kind == CauseKind::missing_member);
    }
  }

  void print_hints(const RootCause& root, const Cause& cause) {
    if (cause.kind == CauseKind::missing_member)
      out_.line(fmt::format("To continue:  submit {}", cause.missing));
    if (cause.kind == CauseKind::rejected) out_.line("To continue:  correct that job, and submit it again");
    if (cause.kind != CauseKind::missing_job && cause.kind != CauseKind::count_too_high) return;
    for (const NearMiss& miss : root.near_misses) {
      out_.line(fmt::format("  {} releases {}, which was never submitted; is that a misspelling of {}?",
                            miss.from, miss.successor, root.waiting.job.name));
    }
    if (root.earlier_run) {
      out_.line(
          fmt::format("  The network of its earlier run ({}) was purged, so the job now waits for its full "
                      "NHOLD again. ABCMP=KEEP prevents this.",
                      root.earlier_run->id()));
    }
  }

  // G5
  void print_standing_in_group(const Explanation& answer) {
    const Job& job = answer.job;
    const GroupRun group = group_of(describer_.present(), job);
    if (group.members[group.place_of(job.name)].failed_job == job.number) {
      out_.line(fmt::format("It is in error because {}.", why_in_error(describer_.present(), group, job)));
    } else if (!job.unfinished() && job.state != JobState::completed && !answer.rerun) {
      out_.line(
          fmt::format("It is not in error, so job group {} does not take it again. To run it, submit it "
                      "without its SCHEDULE statement.",
                      job.net));
    }
  }

  void print_ended(const Explanation& answer) {
    if (answer.job.faulty()) {
      out_.line(fmt::format("To continue:  correct the job at {}:{}, and submit it again",
                            *answer.job.definition->file, answer.job.definition->line));
    }
    if (answer.job.in_group()) print_standing_in_group(answer);
    if (answer.rerun)
      out_.line(fmt::format("Its rerun, {}, {}.", answer.rerun->id(), describer_.fate(*answer.rerun)));
    if (!answer.remedies.empty() && answer.remedies.front().aim == Aim::run_without) {
      out_.line("If you resubmit it, it will wait for predecessors that will not release it again.");
      return print_steps("To run it without them:  ", answer.remedies.front());
    }
    print_remedies(answer.remedies, false);
    if (!answer.remedies.empty()) print_restart_hint(answer.job);
  }

  void print_remedies(const std::vector<Remedy>& remedies, bool as_alternatives) {
    for (const Remedy& remedy : remedies) {
      const std::string_view opening = std::exchange(as_alternatives, true) ? "   or, to" : "To";
      print_steps(fmt::format("{} {}:  ", opening, aim_text(remedy.aim)), remedy);
    }
  }

  void print_steps(std::string label, const Remedy& remedy) {
    for (const RemedyStep& step : remedy.steps) {
      const auto* command = std::get_if<Modify>(&step.action);
      has_named_job_ = has_named_job_ || (command != nullptr && !command->jobs.empty() && !command->is_jes2 &&
                                          !std::holds_alternative<TypedNumber>(command->jobs.front()));
    }
    print_remedy(out_, std::move(label), remedy);
  }

  Output& out_;
  const JobDescriber& describer_;
  std::set<JobNumber> blamed_;
  std::set<GroupId> held_groups_;
  bool has_named_job_ = false;  ///< In an operator command.
};

}  // namespace

void print_explanation(Output& out, const JobDescriber& describer, const Explanation& answer) {
  WhyPrinter(out, describer).print(answer);
}

}  // namespace djc
