#include "scheduler/analysis/verify/choice_player.hpp"

#include <utility>

namespace djc {
namespace {

SharedDefinition stand_in_for(const Topology& topology, Vertex job, const JobSet& scope,
                              bool keep_outsiders) {
  const JobDefinition& real = topology.design[job];
  auto stand_in = std::make_shared<JobDefinition>();
  stand_in->name = real.name;
  if (topology.design.groups.has(job)) stand_in->group = real.group;
  if (!topology.design.info(job).is_member) return stand_in;
  if (!real.gives_completion())
    stand_in->controls.change() = {{Verb::process, {{"DSP", "CI", std::string("CI")}}}};
  NetCard& card = stand_in->net.emplace(real.net_card());
  card.nhold = static_cast<std::int32_t>(topology.needed(job));
  card.ophold = false;
  if (keep_outsiders) return stand_in;
  card.release.clear();
  card.netrel.reset();
  for (const Vertex successor : topology.design.successors[job]) {
    if (!std::ranges::binary_search(scope, successor)) continue;
    const QualifiedName name = topology.design[successor].qualified_name();
    name.net == card.id ? card.release.push_back(name.job) : void(card.netrel = name);
  }
  return stand_in;
}

SharedDefinition stand_in_for(const DesignGroups::Group& group) {
  JobGroup released = group.coded();
  released.hold = false;
  return std::make_shared<JobDefinition>(definition_of(std::move(released)));
}

}  // namespace

ChoicePlayer::ChoicePlayer(const Topology& topology, JobSet scope, bool keep_outsiders)
    : topology_(topology), design_(topology.design), scope_(std::move(scope)) {
  std::set<const DesignGroups::Group*> groups;
  for (const Vertex job : scope_) {
    if (design_.groups.has(job) && groups.insert(&design_.groups.of(job)).second)
      definitions.push_back(stand_in_for(design_.groups.of(job)));
  }
  for (const Vertex job : scope_) {
    definitions.push_back(stand_in_for(topology, job, scope_, keep_outsiders));
    latest_.push_back(static_cast<JobNumber>(latest_.size() + 1));
  }
  state_.site.same_names_may_run = true;
  state_.switches = topology.switches;
  apply_statement(state_, {.actions = {Submit{{Deck()}}}}, *this, *this);
  for (const Vertex job : scope_) {
    if (!design_.submissions_to(job).empty())
      perform(Command(Modify{.jobs = {ref_to(first(job))}, .order = Order::hold}));
  }
  apply_statement(state_, {.actions = {Wait()}}, *this, *this);
}

void ChoicePlayer::play(const Choice& choice) {
  const Job& job = latest(choice.job);
  const std::vector<std::int32_t> counts = counts_after(choice.job);
  events.push_back({job.qualified_name(), choice.kind});
  if (choice.kind == Choice::Kind::resubmitted) {
    const Resubmit resubmit{{ref_to(job)}};
    latest_[index_in(scope_, choice.job)] = state_.jobs.next_number();
    perform(resubmit);
  } else if (choice.kind == Choice::Kind::submits) {
    submit_from(choice.job, choice.step);
  } else if (choice.kind > Choice::Kind::resubmitted) {
    perform(Signal{ref_to(job),
                   choice.kind == Choice::Kind::signals_normal ? Completion::normal : Completion::abnormal});
  } else {
    constexpr std::array codes{Name(), Name("S0C7"), jcl_error_code};
    events.back().outcome = choice.outcome.value_or(Outcome());
    perform(EndJob{ref_to(job),
                   choice.outcome.value_or(Outcome{codes.at(static_cast<std::size_t>(choice.kind))})});
    if (choice.kind == Choice::Kind::completes) submit_from(choice.job, std::nullopt);
  }
  take_back_missed(choice, counts);
  apply_statement(state_, {.actions = {Wait()}}, *this, *this);
}

std::vector<std::int32_t> ChoicePlayer::counts_after(Vertex job) const {
  std::vector<std::int32_t> counts;
  for (const Vertex successor : design_.successors[job])
    counts.push_back(has(successor) ? first(successor).nhold : 0);
  return counts;
}

void ChoicePlayer::take_back_missed(const Choice& choice, const std::vector<std::int32_t>& counts_before) {
  const bool by_signal = choice.kind > Choice::Kind::resubmitted;
  auto count_before = counts_before.begin();
  for (const Vertex successor : design_.successors[choice.job]) {
    const std::int32_t before = *count_before++;
    if (!has(successor) || !topology_.may_miss(successor, choice.job, by_signal) ||
        !first(successor).waiting())
      continue;
    const Job& job = first(successor);
    const bool is_submitted = !job.holds.has(Hold::job_operator);
    if (!is_submitted && job.nhold < before) {
      missed_.emplace(choice.job, successor);
      events.back().missed_by.push_back(job.qualified_name());
      perform(Command(Modify{job.net, {ref_to(job)}, Order::increment}));
    } else if (is_submitted && counted_once_.contains(job.number) &&
               missed_.erase({choice.job, successor}) > 0) {
      perform(Command(Modify{job.net, {ref_to(job)}, Order::decrement}));
    }
  }
  counted_once_.clear();
}

void ChoicePlayer::run_to_end() {
  for (std::size_t actions = script.size() + 1; actions != script.size();) {
    perform(RunToEnd());
    actions = script.size();
    for (const JobNumber job : std::exchange(completed_, {})) {
      if (value_of(job) <= scope_.size()) submit_from(scope_[value_of(job) - 1], std::nullopt);
    }
  }
}

void ChoicePlayer::submit_from(Vertex job, std::optional<StepIndex> step) {
  for (const SubmissionLink& link : design_.submissions_from(job)) {
    if ((step ? link.step != step : !link.on_completion) || !has(link.to) ||
        !first(link.to).holds.has(Hold::job_operator))
      continue;
    events.back().submitted.push_back(first(link.to).qualified_name());
    perform(Command(Modify{.jobs = {ref_to(first(link.to))}, .order = Order::release}));
  }
}

void ChoicePlayer::perform(const Action& action) {
  apply_statement(state_, {.actions = {action}}, *this, *this);
  script.push_back(action);
}

JobRef ChoicePlayer::ref_to(const Job& job) const {
  if (state_.jobs.named(job.name).size() > 1) return job.number;
  return QualifiedName{Name(), job.name};
}

void ChoicePlayer::read(const Deck& /*deck*/, JobReceiver& receiver) {
  for (const SharedDefinition& definition : definitions) receiver.admit(definition);
}

void ChoicePlayer::on_event(const Event& event) {
  if (event.kind == EventKind::ended && event.state == JobState::completed) completed_.push_back(event.job);
  if (event.kind == EventKind::started && event.subject != events.back().job)
    events.back().started.push_back(event.subject);
  if (event.kind == EventKind::count_kept && event.rule == Rule::n9) counted_once_.insert(event.job);
  if (event.kind == EventKind::error_set) events.back().in_error.push_back(event.subject);
  if (event.kind == EventKind::network_purged) events.back().purged.push_back(event.subject.net);
  if (event.kind == EventKind::ended && event.state == JobState::flushed)
    events.back().flushed.push_back(event.subject);
}

}  // namespace djc
