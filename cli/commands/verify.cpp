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
#include "system/path.hpp"

namespace djc {
namespace {

struct VerifyOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths, every_night_help);
    answer.declare(usage);
    input.declare(usage);
    usage.list("--claim", "CLAIM", proof.claims, "A before B, B needs A, never A and B, or always A",
               claim_argument);
    usage.number("--max-abends", proof.bounds.max_abends, "Only runs with at most N abends");
    usage.flag("--data", proof.with_data,
               "Also prove that no job can start without an input that another creates");
    usage.list("--if", "STATEMENT", lines,
               "An `assume` line; or a `job` or `program` line that says what signals or submits");
    usage.flag("--reruns", proof.bounds.reruns, "Each job that abends may be resubmitted once");
    declare_each_assumption(usage, proof.each_assumption);
    usage.value("--timeout", "DURATION", timeout, duration_argument,
                "How long the whole command may take (default 60s)");
    usage.text("--out", "FOLDER", folder, "Write a scenario for each fault into this folder");
  }

  std::vector<std::string> paths;
  std::vector<std::string> lines;
  AnswerOptions answer;
  InputOptions input;
  ProofRequest proof;
  Duration timeout{60};
  std::string folder;
};

/// Tells the faults of the proofs, until the time is over.
class FaultTeller {
 public:
  FaultTeller(std::vector<Proof>& proofs, std::string folder, const TimeLimit& limit, Observer& observer)
      : proofs_(proofs), folder_(std::move(folder)), limit_(limit), observer_(observer) {}

  // The verdict comes after the findings, since time may run out among them.
  void write(JsonWriter& json) {
    json.key("findings").array([&] {
      for (Proof& proof : proofs_) {
        tell(proof, proof.faults, [&](const Question& fault, const Counterexample& example) {
          json.object([&] { write_fault(json, proof, fault, example); });
        });
      }
    });
    write_verdicts(json, proofs_);
    write_open_questions(json, proofs_);
    write_dependences(json, proofs_);
  }

  void print(Output& out) {
    for (Proof& proof : proofs_) {
      FaultPrinter printer(out, proof);
      // A fault that follows from another needs no counterexample, unless its scenario is to be written.
      tell(proof, folder_.empty() ? proof.root_causes() : proof.faults,
           [&](const Question& fault, const Counterexample& example) { printer.print(fault, example); });
    }
    for (const Proof& proof : proofs_) print_verdict(out, proof);
  }

 private:
  void tell(Proof& proof, std::span<const Question* const> faults,
            const std::function<void(const Question&, const Counterexample&)>& take) {
    // Two nights may have different faults in jobs of one name.
    const std::string folder =
        folder_.empty() || proofs_.size() == 1 ? folder_ : path_in(folder_, proof.night);
    proof.unreplayed = for_each_counterexample(*proof.verification, proof.told_among(faults), folder,
                                               observer_, take, [&] { return limit_.is_over(); });
  }

  std::vector<Proof>& proofs_;
  std::string folder_;
  const TimeLimit& limit_;
  Observer& observer_;
};

Exit execute_verify(const VerifyOptions& options, Terminal& terminal) {
  const TimeLimit limit(options.timeout);
  TerminalObserver observer(terminal);
  ReadSettings input = options.input.read(observer);
  append(input.setup, read_script_lines(options.lines, input, observer));
  DesignSet designs(designs_of(options.paths, input), input, observer);
  ProofRequest request = options.proof;
  request.disabled_rules = input.disabled_rules;
  request.timeout = limit.left();
  Omissions unseen;
  std::vector<Proof> proofs = prove_each(designs, options.paths, request, unseen, observer);
  FaultTeller teller(proofs, options.folder, limit, observer);
  const auto write = [&](JsonWriter& json) {
    // The scenarios of many faults would not fit in memory.
    terminal.out.release();
    teller.write(json);
  };
  give_answer(unseen, options.answer, terminal, write, [&](Output& out) { teller.print(out); });
  if (verdict_of(proofs) == ProofVerdict::unknown) return Exit::unknown;
  return exit_under_strict(exit_for(verdict_of(proofs) == ProofVerdict::proved), unseen, options.answer);
}

}  // namespace

Subcommand verify_command() {
  return {"verify", "Prove a design for every outcome and timing, or show a night that breaks it",
          "djc verify jcl/ --claim 'PAYBANK needs PAYTAX'", execute_verify};
}

}  // namespace djc
