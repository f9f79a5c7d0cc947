#include "cli/text/proof.hpp"

#include <algorithm>
#include <string>

#include "cli/text/dependences.hpp"
#include "cli/text/findings.hpp"
#include "cli/wording/assumptions.hpp"
#include "cli/wording/counterexample.hpp"
#include "cli/wording/groups.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/words.hpp"

namespace djc {
namespace {

void print_fault(Output& out, const JobDefinition& job, const Question& fault, const Counterexample& example,
                 const std::vector<std::string>& nights) {
  print_finding(out, {.rule = std::string(word(fault.property)),
                      .file = *job.file,
                      .span = {job.line, 3},
                      .message = example.message,
                      .nights = nights});
  for (const Counterexample::Run& run : example.runs) {
    if (&run != example.runs.data()) out.line("  But in this order, the job runs to its end:", Style::strong);
    for (const std::string& line : run.story) out.put("    ").line(line);
    if (!run.file.empty()) out.put("    ").line("djc replay " + run.file, Style::command);
  }
}

bool is_outside_model(Switch key) {
  return key == Switch::cancel || key == Switch::rejected || key == Switch::rerun_after_success;
}

std::string under_which_switches(const Proof& proof) {
  const Switches switches = proof.verification->topology().switches;
  std::vector<Switch> turned = switches.turned().list();
  std::erase_if(turned, is_outside_model);
  std::string chosen = turned.empty() ? "" : ", with " + some_of(turned, [&](Switch key) {
                                               return assume_text(switches.value_of(key));
                                             });
  if (!proof.dependences || !proof.dependences->found.empty()) return chosen;
  return chosen + ", " + however_settled_text(switches);
}

}  // namespace

FaultPrinter::FaultPrinter(Output& out, const Proof& proof) : out_(out), proof_(proof) {
  for (const Question* fault : proof.faults)
    followers_[proof.verification->root_of(*fault)].push_back(proof.design()[fault->job].name);
}

void FaultPrinter::print(const Question& fault, const Counterexample& example) {
  if (proof_.verification->root_of(fault) != nullptr) return;
  print_fault(out_, proof_.design()[fault.job], fault, example, proof_.told.at(&fault));
  if (followers_.contains(&fault))
    out_.line("  The same fault also affects " + some_of(followers_[&fault]) + ".");
  out_.line();
}

void print_verdict(Output& out, const Proof& proof) {
  const Design& design = proof.design();
  const std::string scope = counted(design.size(), "job") + " in " +
                            networks_and_groups_text(design.networks(), design.groups.all().size());
  if (!proof.night.empty()) out.put(fmt::format("Night {}: ", proof.night), Style::strong);
  if (proof.verdict() == ProofVerdict::unknown) {
    out.line(
        fmt::format(
            "Unknown: time ran out for {}, with {} found. Use --timeout to allow more time. Not decided:",
            scope, counted(proof.faults.size(), "fault")),
        Style::warning);
    for (const Question* fault : proof.unreplayed)
      out.put("  ").put(question_text(design, *fault)).line(": found, but not replayed");
    for (const Question* question : proof.open) out.put("  ").line(question_text(design, *question));
  } else if (!proof.faults.empty()) {
    out.line(fmt::format("Refuted: {} among {}.", counted(proof.faults.size(), "fault"), scope), Style::bad);
  } else {
    out.line(
        fmt::format(
            "Proved{}: no run of {} has a fault{}{}.{}", under_which_switches(proof), scope,
            proof.bounds.max_abends ? ", with at most " + counted(*proof.bounds.max_abends, "abend") : "",
            proof.bounds.reruns ? ", even with reruns" : "",
            proof.with_data ? " In these runs, no job starts without an input that another creates." : ""),
        Style::good);
  }
  if (proof.dependences ||
      std::ranges::any_of(proof.verification->topology().switches.turned().list(), is_outside_model))
    out.line("These runs have no cancel, no rejected job, and no rerun after a normal completion.",
             Style::faint);
  // An open question may hide a difference, and a proof has said that there is none.
  if (proof.dependences && (!proof.dependences->found.empty() || proof.verdict() == ProofVerdict::refuted))
    print_dependences(out, *proof.dependences);
}

}  // namespace djc
