#include "scheduler/analysis/verify/choice_player.hpp"

#include <utility>

namespace djc {
namespace {

SharedDefinition stand_in_for(const Topology& topology, Vertex job, const JobSet& scope,
                              bool keep_outsiders) {
  const JobDefinition& real = topology.design[job];
  auto stand_in = std::make_shared<JobDefinition>();
  stand_in->name = real.name;
  if (!topology.design.info(job).is_member) return stand_in;
  if (!real.gives_completion()) stand_in->controls = {{Verb::process, {{"DSP", "CI", std::string("CI")}}}};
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

}  // namespace

ChoicePlayer::ChoicePlayer(const Topology& topology, JobSet scope, bool keep_outsiders)
    : design_(topology.design), scope_(std::move(scope)) {
  for (const Vertex job : scope_) {
    definitions.push_back(stand_in_for(topology, job, scope_, keep_outsiders));
    latest_.push_back(static_cast<JobNumber>(definitions.size()));
  }
  state_.site.same_names_may_run = true;
  apply_statement(state_, {.actions = {Submit{{Deck()}}}}, *this, *this);
  for (const Vertex job : scope_) {
    if (!design_.submissions_to(job).empty())
      perform(Command(Modify{.jobs = {ref_to(first(job))}, .order = Order::hold}));
  }
  apply_statement(state_, {.actions = {Wait()}}, *this, *this);
}

void ChoicePlayer::play(const Choice& choice) {
  const Job& job = latest(choice.job);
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
    perform(EndJob{ref_to(job), {.abend = Name(choice.kind == Choice::Kind::abends ? "S0C7" : "")}});
    if (choice.kind == Choice::Kind::completes) submit_from(choice.job, std::nullopt);
  }
  apply_statement(state_, {.actions = {Wait()}}, *this, *this);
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
  if (event.kind == EventKind::network_purged) events.back().purged.push_back(event.subject.net);
  if (event.kind == EventKind::ended && event.state == JobState::flushed)
    events.back().flushed.push_back(event.subject);
}

}  // namespace djc
