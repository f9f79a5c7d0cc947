#include "cli/work/design/counterexamples.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include "cli/wording/counterexample.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/simulation/session.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/file_writer.hpp"
#include "parser/threads/workers.hpp"
#include "scheduler/analysis/design.hpp"
#include "scheduler/engine/expectations.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/statement.hpp"
#include "scheduler/state/state.hpp"

namespace djc {
namespace {

/// Keeps what goes wrong in a replay, for the message of the error.
class ReplayFaults final : public Observer {
 public:
  void on_finding(const Finding& finding) override {
    text += fmt::format(" line {}: {};", finding.span.line, finding.message);
  }
  void on_failed_expectation(const State& /*state*/, const Statement& statement,
                             const Verdict& /*verdict*/) override {
    text += fmt::format(" `{}` fails;", statement.text);
  }

  std::string text;
};

Counterexample confirmed_counterexample(const Verification& verification, const Question& fault) {
  Counterexample example = counterexample_of(verification, fault);
  for (const Counterexample::Run& run : example.runs)
    require_replay(run.scenario, question_text(verification.topology().design, fault));
  return example;
}

std::string file_stem_for(const Verification& verification, const Question& fault) {
  if (fault.claim) return fmt::format("claim-{}", &fault - verification.questions().data() + 1);
  const JobDefinition& job = verification.topology().design[fault.job];
  std::string data_set = fault.input != nullptr ? '-' + fault.input->name : "";
  // A name in apostrophes may have any character.
  std::ranges::replace_if(
      data_set, [](char c) { return !is_name_character(c) && c != '.' && c != '-'; }, '_');
  return fmt::format("{}-{}{}{}{}", fault.property, job.node, job.node.empty() ? "" : ".",
                     job.qualified_name(), data_set);
}

void write_scenarios(Counterexample& example, const std::string& folder, const std::string& stem) {
  for (Counterexample::Run& run : example.runs) {
    run.file = path_in(folder, stem + (&run == example.runs.data() ? ".scn" : "-other.scn"));
    make_folder(folder);
    replace_files({{run.file, run.scenario}});
  }
}

}  // namespace

void require_replay(const std::string& scenario, const std::string& subject) {
  ReplayFaults faults;
  try {
    Session session({}, faults);
    session.apply(read_statements({scenario}, "<scenario>", {}, faults));
    if (session.tally().passed > 0 && session.tally().failed == 0) return;
  } catch (const Reported&) {
    // Reported below.
  }
  throw std::logic_error(fmt::format("the scenario for {} does not replay:{}", subject, faults.text));
}

std::vector<const Question*> for_each_counterexample(
    const Verification& verification, std::span<const Question* const> faults, const std::string& folder,
    Observer& observer, const std::function<void(const Question&, const Counterexample&)>& take,
    const ShouldStop& should_stop) {
  std::size_t done = 0;
  std::vector<const Question*> left_out;
  in_parallel(
      faults.size(),
      [&](std::size_t index) -> std::optional<Counterexample> {
        if (should_stop && should_stop()) return std::nullopt;
        return confirmed_counterexample(verification, *faults[index]);
      },
      [&](std::optional<Counterexample> example) {
        const Question& fault = *faults[done++];
        if (!example) return left_out.push_back(&fault);
        if (!folder.empty()) write_scenarios(*example, folder, file_stem_for(verification, fault));
        take(fault, *example);
        observer.on_progress(
            [&] { return fmt::format("verify: {} of {} faults replayed", done, faults.size()); });
      });
  return left_out;
}

}  // namespace djc
