#include "cli/session/refuter.hpp"

#include <algorithm>
#include <filesystem>

#include "cli/session/session.hpp"
#include "cli/text/findings.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/threads/workers.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// What the replay prints is kept for the error, since only the main thread may use the terminal.
void confirm(const std::string& scenario, const Design& design, const Question& fault) {
  const Options plain;
  Terminal kept{Output(), Output()};
  try {
    Session session(plain, kept);
    session.apply(read_statements({scenario}, "<scenario>", plain, kept));
    if (session.tally().passed > 0 && session.tally().failed == 0) return;
  } catch (const Reported&) {
    // Reported below.
  }
  std::string printed = kept.err.take() + kept.out.take();
  std::ranges::replace(printed, '\n', ' ');
  throw std::logic_error(
      fmt::format("the scenario for {} does not replay: {}", question_text(design, fault), printed));
}

Counterexample confirmed_counterexample(const Verification& verification, const Question& fault) {
  Counterexample example = counterexample_of(verification, fault);
  for (const Counterexample::Run& run : example.runs)
    confirm(run.scenario, verification.topology().design, fault);
  return example;
}

std::string file_stem_for(const Verification& verification, const Question& fault) {
  if (fault.claim) return fmt::format("claim-{}", &fault - verification.questions().data() + 1);
  const JobDefinition& job = verification.topology().design[fault.job];
  return fmt::format("{}-{}{}{}", fault.property, job.node, job.node.empty() ? "" : ".",
                     job.qualified_name());
}

void write_scenarios(Counterexample& example, const std::string& folder, const std::string& stem) {
  for (Counterexample::Run& run : example.runs) {
    run.file = std::filesystem::path(folder) / (stem + (&run == example.runs.data() ? ".scn" : "-other.scn"));
    make_folder(folder);
    replace_files({{run.file, run.scenario}});
  }
}

}  // namespace

void for_each_counterexample(const Verification& verification, std::span<const Question* const> faults,
                             const std::string& folder, Terminal& terminal,
                             const std::function<void(const Question&, const Counterexample&)>& tell) {
  Progress progress(terminal);
  std::size_t told = 0;
  in_parallel(
      faults.size(),
      [&](std::size_t index) { return confirmed_counterexample(verification, *faults[index]); },
      [&](Counterexample example) {
        const Question& fault = *faults[told++];
        if (!folder.empty()) write_scenarios(example, folder, file_stem_for(verification, fault));
        tell(fault, example);
        progress.update([&] { return fmt::format("verify: {} of {} faults replayed", told, faults.size()); });
      });
}

}  // namespace djc
