#include "cli/work/design/design_reader.hpp"

#include <algorithm>
#include <optional>

#include "cli/work/design/fix_risks.hpp"
#include "cli/work/simulation/member_reader.hpp"
#include "cli/work/simulation/omission_collector.hpp"
#include "parser/cards/operands.hpp"
#include "parser/library/data_sets.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/site.hpp"

namespace djc {
namespace {

/// Stands for a deck with the first jobs of a design.
class DesignDeck final : public DeckReader {
 public:
  DesignDeck(const Design& design, Vertex jobs) : design_(design), jobs_(jobs) {}
  void read(const Deck& /*deck*/, JobReceiver& receiver) override {
    for (const DesignGroups::Group& group : design_.groups.all()) receiver.admit(group.definition);
    for (Vertex job = 0; job < jobs_; ++job) receiver.admit(design_.shared(job));
  }

 private:
  const Design& design_;
  Vertex jobs_;
};

}  // namespace

DesignReader::DesignReader(DesignSource source, const ReadSettings& input, Observer& observer)
    : is_left_out_(std::move(source.is_left_out)), nights_(source.nights), session_(input, observer) {
  for (Omission& omission : source.skipped) session_.collector().add(std::move(omission));
  session_.apply(input.setup);
  for (Deck& deck : source.decks) {
    if (!deck.text && !deck.night && !can_be_read_again(deck.path))
      deck.text = masked_data_set(deck, session_.encoding());
    session_.read(deck, *this, nights_);
    if (deck.text) kept_.emplace(design.size(), std::move(deck));
  }
  jobs_in_files_ = design.size();
  follow_submissions();
  for (Vertex job = 0; job < design.size() && !setup().script.lines().empty(); ++job) {
    if (const auto signalling = Signalling::of(setup().script, design[job]))
      design.note_signalling(job, *signalling);
  }
  design.link();
  mark_risky_operands(findings, design);
}

State DesignReader::played() const {
  State state = session_.state();
  DesignDeck deck(design, jobs_in_files_);
  IgnoreEvents nobody;
  apply_statement(state, {.actions = {Submit{{Deck()}}, RunToEnd()}}, deck, nobody);
  return state;
}

void DesignReader::on_process(const ReadProcess& process) {
  ++processes;
  findings.insert(findings.end(), process.findings.begin(), process.findings.end());
  unfollowed_.emplace_back(process.definition, session_.state().site.home);
}

void DesignReader::on_statement_between_jobs(const ControlStatement& statement, const std::string& file,
                                             std::uint32_t line) {
  if (statement.verb == Verb::command)
    session_.collector().add(
        {OmissionKind::card, file, line, "", "an operator command is not part of a design"});
}

void DesignReader::follow_submissions() {
  following_ = true;
  MemberReader& members = session_.members();
  members.on_finding = [this](const Finding& finding) { findings.push_back(finding); };
  SubmittedJobs submitted(
      design, setup(),
      [this](const std::vector<JclSource>& sources, Name node) { return read_submitted(sources, node); },
      [&](const std::string& data_set) { return members.knows(data_set); });
  for (submitted.follow(); !unfollowed_.empty() || !submitters_.empty(); submitted.follow()) {
    for (const SharedDefinition& job : std::exchange(submitters_, {})) {
      for (const ControlStatement& settings : job->controls) {
        if (settings.verb != Verb::transfer) continue;
        unfollowed_.emplace_back(members.process_for(session_.state(), settings, nullptr),
                                 session_.state().site.node_of(*job));
        if (const std::string& fault = unfollowed_.back().first->fault; !fault.empty())
          session_.collector().add({OmissionKind::submission, *job->file, job->line, job->name.str(),
                                    fmt::format("{} could not submit: {}", job->name, fault)});
        if (unfollowed_.back().first->max_delay) design.note_max_delay(settings);
      }
    }
    // Symbols can make each round of a loop a new Process, so there is a limit too.
    constexpr std::size_t most_followed = 100'000;
    for (const auto& [process, node] : std::exchange(unfollowed_, {})) {
      if (followed_.size() < most_followed && followed_.emplace(process, node).second) follow(*process, node);
    }
  }
  // What is wrong with the JCL has been found by now.
  members.on_finding = nullptr;
  submitted.link(jobs_in_files_);
}

std::optional<std::vector<Vertex>> DesignReader::read_submitted(const std::vector<JclSource>& sources,
                                                                Name node) {
  std::vector<Vertex> jobs;
  submitted_now_ = &jobs;
  is_in_stream_ = std::ranges::all_of(sources, &JclSource::is_in_stream);
  const bool is_read = session_.members().read_jobs_in(sources, node, *this, false);
  submitted_now_ = nullptr;
  return is_read ? std::optional(jobs) : std::nullopt;
}

std::optional<Vertex> DesignReader::namesake_of(const JobDefinition& job) {
  if (job.net) return design.find(job.node, job.qualified_name());
  for (; outsiders_known_ < design.size(); ++outsiders_known_) {
    if (const JobDefinition& known = design[outsiders_known_]; !known.net)
      outsiders_.try_emplace({known.node, known.name}, outsiders_known_);
  }
  const auto found = outsiders_.find({job.node, job.name});
  return found == outsiders_.end() ? std::nullopt : std::optional(found->second);
}

void DesignReader::follow(const ProcessDefinition& process, Name node) {
  for (const ProcessStep& step : process.steps) {
    const Name there = step.on_snode ? process.snode : node;
    if (step.kind == StepKind::submit)
      unfollowed_.emplace_back(session_.members().process_for(session_.state(), step.settings, nullptr),
                               there);
    if (step.jobs.empty() || !submitted_.emplace(step.jobs, there).second ||
        session_.members().read_jobs_in({{step.jobs}}, there, *this, false))
      continue;
    session_.collector().add(
        {OmissionKind::member, process.file, 0, step.jobs,
         fmt::format("data set {} is unknown; --library says where to look", step.jobs)});
    design.expect_job(Name(inside_brackets(from(step.jobs, step.jobs.find('(')))));
  }
}

void DesignReader::on_job(ReadJob job) {
  if (design.size() % 1024 == 0)
    session_.report_progress([&] { return fmt::format("{} jobs read", design.size()); });
  if (is_left_out_ && is_left_out_(*job.definition)) return;
  if (job.definition->defined_group) return take_group(std::move(job));
  // It may be among the files too.
  if (submitted_now_ != nullptr) {
    const std::optional<Vertex> known = is_in_stream_ ? std::nullopt : namesake_of(*job.definition);
    submitted_now_->push_back(known.value_or(design.size()));
    if (known) return;
  } else if (following_ && (job.definition->qualified_name().net.empty() || namesake_of(*job.definition))) {
    return;
  }
  if (job.definition->parameter(Verb::transfer, "PROC") != nullptr ||
      job.definition->parameter(Verb::transfer, "DSN") != nullptr)
    submitters_.push_back(job.definition);

  for (Finding& finding : job.findings) {
    if (!job.directives.allows(finding.rule)) findings.push_back(std::move(finding));
  }
  if (job.has_unset_link) {
    unsure_networks.insert(job.definition->qualified_name().net);
    // One of these may be the network of a NETREL.
    std::ranges::remove_copy(job.unread_names, std::inserter(unsure_networks, unsure_networks.end()), Name());
  }
  has_faulty_job_ = has_faulty_job_ || !job.definition->fault.empty();
  design.add(std::move(job.definition), std::move(job.directives), job.unread_names);
}

void DesignReader::take_group(ReadJob group) {
  // One that a job submits may be among the files too.
  if (following_ && design.groups.find(group.definition->node, group.definition->name) != nullptr) return;
  std::ranges::move(group.findings, std::back_inserter(findings));
  design.add(std::move(group.definition), std::move(group.directives));
}

}  // namespace djc
