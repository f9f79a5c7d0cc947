#include "cli/json/forecast.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/writer.hpp"
#include "cli/results/forecast.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/forecast.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/forecast.hpp"
#include "scheduler/analysis/forecast/forecast.hpp"
#include "scheduler/model/chance.hpp"
#include "scheduler/model/name.hpp"

namespace djc {
namespace {

struct ForecastOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths, "Scenarios and JCL, in order; with none, a night of the project");
    answer.declare(usage);
    usage.list("--if", "STATEMENT", what_ifs, "A what-if; djc compares the night with it and without it");
    input.declare_with_clock(usage);
    chance.declare(usage);
    usage.value("--require", "PERCENT", required, odds_argument,
                "Exit with 1 if any deadline has lower odds");
    usage.number("-n", jobs_listed, "How many jobs to list (default 10)");
  }

  std::vector<std::string> paths;
  AnswerOptions answer;
  std::vector<std::string> what_ifs;
  InputOptions input;
  ChanceOptions chance;
  std::optional<Odds> required;
  std::size_t jobs_listed = 10;
};

Exit execute_forecast(const ForecastOptions& options, Terminal& terminal) {
  const ForecastSettings settings = options.chance.settings();
  TerminalObserver observer(terminal, options.answer.json);
  const ReadSettings input = options.input.read(observer);
  const Statements statements = night_statements(options.paths, input, observer);
  const Statements what_ifs = read_statements(options.what_ifs, "--if", input, observer);

  const auto run = [&](const Statements& night) {
    return run_forecast(night, options.paths, settings, input, observer);
  };
  ForecastResult result{
      .settings = settings, .run = run(with_what_ifs(statements, what_ifs)), .required = options.required};
  observer.gives_notes = false;  // The base reads the same night again.
  if (!what_ifs.empty()) result.base = run(statements);

  give_answer(
      result.run.unseen, options.answer, terminal, [&](JsonWriter& json) { write_forecast(json, result); },
      [&](Output& out) { print_forecast(out, result, options.jobs_listed); });
  return exit_under_strict(exit_for(result.is_met()), result.run.unseen, options.answer);
}

}  // namespace

Subcommand forecast_command() {
  return {"forecast", "Give the odds of meeting each deadline",
          "djc forecast night.scn --rerun-after 20m --require 95%", execute_forecast};
}

}  // namespace djc
