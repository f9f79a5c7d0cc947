#include <chrono>
#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/proof.hpp"
#include "cli/json/writer.hpp"
#include "cli/results/proof.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/proof.hpp"
#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/design/counterexamples.hpp"
#include "cli/work/design/design_reader.hpp"
#include "cli/work/design/proof.hpp"
#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {
namespace {

struct VerifyOptions {
  void declare(Usage& usage) {
    usage.paths(paths, jcl_paths_help);
    answer.declare(usage);
    input.declare(usage);
    usage.list("--claim", "CLAIM", proof.claims, "A before B, B needs A, never A and B, or always A",
               claim_argument);
    usage.number("--max-abends", proof.bounds.max_abends, "Only runs with at most N abends");
    usage.flag("--reruns", proof.bounds.reruns, "Each job that abends may be resubmitted once");
    usage.value("--timeout", "DURATION", proof.timeout, duration_argument, "When to give up (default 60s)");
    usage.text("--out", "FOLDER", folder, "Write a scenario for each fault into this folder");
  }

  std::vector<std::string> paths;
  AnswerOptions answer;
  InputOptions input;
  ProofRequest proof{std::chrono::seconds(60)};
  std::string folder;
};

void write_proof(JsonWriter& json, const Proof& proof, const std::string& folder, Observer& observer) {
  json.field("verdict", proof.verdict()).field("jobs", proof.design().size());
  json.key("findings").array([&] {
    for_each_counterexample(*proof.verification, proof.faults, folder, observer,
                            [&](const Question& fault, const Counterexample& example) {
                              json.object([&] { write_fault(json, proof, fault, example); });
                            });
  });
  json.key("open").objects(
      proof.open, [&](const Question* question) { write_question(json, proof.design(), *question); });
}

void print_proof(Output& out, const Proof& proof, const std::string& folder, Observer& observer) {
  FaultPrinter printer(out, proof);
  // A fault that follows from another needs no counterexample, unless its scenario is to be written.
  for_each_counterexample(
      *proof.verification, folder.empty() ? proof.root_causes() : proof.faults, folder, observer,
      [&](const Question& fault, const Counterexample& example) { printer.print(fault, example); });
  print_verdict(out, proof);
}

Exit execute_verify(const VerifyOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal);
  DesignReader reader({decks_of(options.paths)}, options.input.read(observer), observer);
  for (const Finding& finding : reader.findings) observer.on_finding(finding);
  reader.require_readable(options.paths);

  const Proof proof = prove(reader.design, options.proof, observer);
  const Omissions unseen = reader.unseen_by_proof();
  give_answer(
      unseen, options.answer, terminal,
      [&](JsonWriter& json) { write_proof(json, proof, options.folder, observer); },
      [&](Output& out) { print_proof(out, proof, options.folder, observer); });
  if (proof.verdict() == ProofVerdict::unknown) return Exit::unknown;
  return exit_under_strict(exit_for(proof.verdict() == ProofVerdict::proved), unseen, options.answer);
}

}  // namespace

Subcommand verify_command() {
  return {"verify", "Prove a design for every outcome and timing, or show a night that breaks it",
          "djc verify jcl/ --claim 'PAYBANK needs PAYTAX'", execute_verify};
}

}  // namespace djc
