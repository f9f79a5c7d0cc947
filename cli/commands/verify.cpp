#include <algorithm>
#include <map>

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/proof.hpp"
#include "cli/session/refuter.hpp"
#include "cli/session/survey.hpp"
#include "cli/text/findings.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

void write_question(JsonWriter& json, const Design& design, const Question& question) {
  const JobDefinition& job = design[question.job];
  json.field("property", question.property).field("net", job.qualified_name().net).field("job", job.name);
  json.field("file", *job.file)
      .field("line", job.line)
      .field("claim", question.claim ? std::optional(question.claim->text) : std::nullopt);
}

void write_fault(JsonWriter& json, const Verification& verification, const Question& fault,
                 const Counterexample& example) {
  const Design& design = verification.topology().design;
  const Question* root = verification.root_of(fault);
  write_question(json, design, fault);
  json.field("message", example.message).field("follows", root != nullptr ? design[root->job].name : Name());
  if (example.runs.empty()) json.field("story", std::nullopt).field("scenario", std::nullopt);
  for (std::size_t i = 0; i < example.runs.size(); ++i) {
    json.field(i == 0 ? "story" : "other_story", example.runs[i].story)
        .field(i == 0 ? "scenario" : "other_scenario", example.runs[i].scenario);
  }
}

void write_results(JsonWriter& json, const Proof& proof, const Options& options, Terminal& terminal) {
  const Verification& verification = proof.verification;
  const Design& design = verification.topology().design;
  json.field("verdict", proof.verdict()).field("jobs", design.size());
  json.key("findings").array([&] {
    for_each_counterexample(verification, proof.faults, options.out, terminal,
                            [&](const Question& fault, const Counterexample& example) {
                              json.object([&] { write_fault(json, verification, fault, example); });
                            });
  });
  json.key("open").objects(proof.open,
                           [&](const Question* question) { write_question(json, design, *question); });
}

void print_fault(Output& out, const JobDefinition& job, const Question& fault,
                 const Counterexample& example) {
  print_finding(out, {.rule = std::string(word(fault.property)),
                      .file = *job.file,
                      .span = {job.line, 3},
                      .message = example.message});
  for (const Counterexample::Run& run : example.runs) {
    if (&run != example.runs.data()) out.line("  But in this order it runs to its end:", Style::strong);
    for (const std::string& line : run.story) out.put("    ").line(line);
    if (!run.file.empty()) out.put("    ").line("djc replay " + run.file, Style::command);
  }
}

void print_verdict(Output& out, const Design& design, const Proof& proof, const Options& options) {
  const std::string scope = counted(design.size(), "job") + " in " + counted(design.networks(), "network");
  if (!proof.open.empty()) {
    out.line(fmt::format("Unknown: time ran out for {}, with {} found. --timeout gives more. Still open:",
                         scope, counted(proof.faults.size(), "fault")),
             Style::warning);
    for (const Question* question : proof.open) out.put("  ").line(question_text(design, *question));
  } else if (!proof.faults.empty()) {
    out.line(fmt::format("Refuted: {} among {}.", counted(proof.faults.size(), "fault"), scope), Style::bad);
  } else {
    out.line(
        fmt::format("Proved: no run of {} {} has a fault{}{}.", design.size() == 1 ? "this" : "these", scope,
                    options.max_abends ? ", with at most " + counted(*options.max_abends, "abend") : "",
                    options.reruns ? ", even with reruns" : ""),
        Style::good);
  }
}

void print_results(const Proof& proof, const Options& options, Terminal& terminal) {
  const Verification& verification = proof.verification;
  const Design& design = verification.topology().design;
  Output& out = terminal.out;
  std::map<const Question*, std::vector<Name>> followers;
  for (const Question* fault : proof.faults)
    followers[verification.root_of(*fault)].push_back(design[fault->job].name);
  // A fault that follows from another is only named, unless its scenario is to be written.
  for_each_counterexample(verification, options.out.empty() ? proof.root_causes : proof.faults, options.out,
                          terminal, [&](const Question& fault, const Counterexample& example) {
                            if (verification.root_of(fault) != nullptr) return;
                            print_fault(out, design[fault.job], fault, example);
                            if (followers.contains(&fault))
                              out.line("  The same follows for " + some_of(followers[&fault]) + ".");
                            out.line();
                          });
  print_verdict(out, design, proof, options);
}

}  // namespace

Exit verify_command(const Options& options, Terminal& terminal) {
  const Duration timeout = duration_argument(options.timeout.empty() ? "60s" : options.timeout);
  DesignReader survey(options, terminal);
  for (const Finding& finding : survey.findings) print_finding(terminal.errors(), finding);
  survey.require_readable(options.paths);
  const Proof proof(survey.design, timeout, options, terminal);
  const Omissions unseen = survey.unseen_by_proof();
  give_answer(
      unseen, options, terminal, [&](JsonWriter& json) { write_results(json, proof, options, terminal); },
      [&](Output& /*out*/) { print_results(proof, options, terminal); });
  return strictly(proof.exit(), unseen, options);
}

}  // namespace djc
