#include "cli/text/impact.hpp"

#include <algorithm>

#include "cli/text/job_columns.hpp"
#include "cli/text/name_lines.hpp"
#include "cli/text/remedy.hpp"
#include "cli/text/section.hpp"
#include "cli/wording/job_describer.hpp"
#include "cli/wording/phrases.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string harm_text(const Harm& harm) {
  std::vector<std::string> parts;
  const auto add = [&](std::size_t count, std::string_view noun, std::string_view fate) {
    if (count > 0)
      parts.push_back(fmt::format("{} {} {}", counted(count, noun), count == 1 ? "is" : "are", fate));
  };
  add(harm.held.size(), "job", "held");
  add(harm.flushed.size(), "job", "flushed");
  add(harm.unsubmitted.size(), "job", "not submitted");
  add(static_cast<std::size_t>(std::ranges::count(harm.deadlines, false, &DeadlineImpact::is_met_with)),
      "deadline", "at risk");
  return parts.empty() ? "that holds no job, flushes none, and puts no deadline at risk"
                       : listed(parts, "and");
}

std::string outcome_text(Time deadline, std::optional<Time> done) {
  if (!done) return "missed";
  return *done <= deadline ? fmt::format("met with {} to spare", duration_text(deadline - *done))
                           : "missed by " + duration_text(*done - deadline);
}

/// The times are for a rerun that flushes the recovery, which the operator is told not to do.
void print_wait_for_recovery(Output& out, const JobDescriber& describer, const Impact& impact,
                             const Remedy& remedy, Time last) {
  for (const Job& job : impact.harm.recovery) {
    const auto flushes_it = [&](const Caution& one) {
      return one.kind == Caution::Kind::is_flushed && one.job == job.qualified_name();
    };
    if (!job.ended || std::ranges::none_of(remedy.cautions, flushes_it)) continue;
    const bool is_in_time = job.ended.time <= last;
    out.line(fmt::format("  {} will end at {}. {}", job.name, describer.when(job.ended.time),
                         is_in_time ? "There is time to wait for that."
                                    : "If you wait for that, a deadline is missed."),
             is_in_time ? Style::plain : Style::bad);
  }
}

void print_resubmission(Output& out, const JobDescriber& describer, const Impact& impact) {
  if (!impact.first_remedy) {
    if (!impact.harm.job.in_group() || impact.harm.job.state != JobState::abended) return;
    out.line();
    out.line(
        fmt::format("djc offers no resubmission: job group {} takes a job again only if it is in error [G5].",
                    impact.harm.job.net),
        Style::warning);
    return;
  }
  out.line();
  if (!impact.lost_anyway.empty())
    out.line(fmt::format("Even a resubmission {} misses the deadline of {}.",
                         impact.has_failed ? "now" : "at once",
                         some_of(impact.lost_anyway, [](const Job& job) { return job.name; })),
             Style::bad);
  const std::optional<Time> last = impact.resubmit_by ? impact.resubmit_by : impact.save_others_by;
  if (last) {
    const Time from = impact.has_failed ? describer.present().clock : impact.harm.job.ended.time;
    out.line(fmt::format("Resubmit it by {} ({} {}) to meet the {}deadlines at risk.", describer.when(*last),
                         duration_text(*last - from), impact.has_failed ? "from now" : "after the abend",
                         impact.resubmit_by ? "" : "other "),
             Style::strong);
    out.line("That time has no margin: it is too late if a job runs longer than usual.");
  } else if (impact.lost_anyway.empty()) {
    out.line("No deadline depends on when you resubmit it.");
  }
  print_remedy(out, impact.has_failed ? "  now:  " : "  at once:  ", *impact.first_remedy);
  if (last) print_wait_for_recovery(out, describer, impact, *impact.first_remedy, *last);
  if (impact.last_remedy && impact.last_remedy->steps.size() != impact.first_remedy->steps.size())
    out.line("  The statements change as other jobs end. If you resubmit it later, ask again then.",
             Style::warning);
  if (!impact.made_late.empty())
    out.line(
        fmt::format(
            "  A resubmission can make {} late, which is otherwise on time. Try it with `djc next --if`.",
            some_of(impact.made_late, [](const Job& job) { return job.name; })),
        Style::warning);
}

}  // namespace

void print_impact(Output& out, const State& present, const Impact& impact) {
  const JobDescriber describer(present, present);
  const Harm& harm = impact.harm;
  const Job& job = harm.job;
  out.line(impact.has_failed ? fmt::format("{} {}. If no one acts, {}.", job_title(job), describer.fate(job),
                                           harm_text(harm))
                             : fmt::format("If {} abends at its end, at {}, {}.", job_title(job),
                                           describer.when(job.ended.time), harm_text(harm)),
           Style::strong);
  for (const auto& [label, jobs] : {std::pair("Held:", &harm.held),
                                    {"Flushed:", &harm.flushed},
                                    {"Not submitted:", &harm.unsubmitted},
                                    {"Run only then:", &harm.recovery}}) {
    std::vector<std::string> names(jobs->size());
    std::ranges::transform(*jobs, names.begin(),
                           [&](const Job& one) { return one.qualified_name().seen_from(job.net); });
    if (!names.empty()) print_names(out, fmt::format("  {:14}", label), names);
  }
  if (const std::optional<Time> signalled = job.signal_time(); signalled && !impact.has_failed)
    out.line(fmt::format("  It gives its completion at {}. An abend before then can hold more jobs; try it "
                         "with `djc next --if`.",
                         describer.when(*signalled)),
             Style::warning);
  if (impact.held_anyway > 0)
    out.line(
        fmt::format("  {} more will stay held for other causes; `djc next` gives them.", impact.held_anyway),
        Style::warning);
  Section deadlines(out, "Deadlines");
  for (const DeadlineImpact& one : harm.deadlines) {
    put_job_columns(deadlines.item(), one.job)
        .line(fmt::format("due at {}: {}; {}, {}", describer.when(one.deadline),
                          outcome_text(one.deadline, one.done_with),
                          impact.has_failed ? "with a resubmission now" : "without the abend",
                          outcome_text(one.deadline, one.done_without)),
              one.is_met_with() ? Style::plain : Style::bad);
  }
  print_resubmission(out, describer, impact);
}

void print_ranking(Output& out, const State& present, const std::vector<HarmTotals>& ranking,
                   std::size_t most) {
  if (ranking.empty())
    return out.line("No job is still to run, so none can fail. For one that has failed, give its name.",
                    Style::strong);
  const JobDescriber describer(present, present);
  out.line("If one job abends at its end, and no one acts; the worst first", Style::strong);
  const std::string heading = fmt::format("  {:8} {:8} {:9} {:>9} {:>6} {:>7}  Ends", "Job", "Name",
                                          "Network", "Deadlines", "Held", "Flushed");
  Section table(out, heading);
  for (const HarmTotals& one : std::span(ranking).first(std::min(most, ranking.size()))) {
    put_job_columns(table.item(), one.job)
        .put(fmt::format("{:>9}", one.deadlines_lost), one.deadlines_lost > 0 ? Style::bad : Style::plain);
    out.line(fmt::format(" {:>6} {:>7}  {}", one.held, one.flushed, describer.when(one.job.ended.time)));
  }
  if (ranking.size() > most)
    table.item().line(fmt::format("and {} more; a larger -n shows them", ranking.size() - most),
                      Style::faint);
}

}  // namespace djc
