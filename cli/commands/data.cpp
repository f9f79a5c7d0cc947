#include "cli/json/data.hpp"

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/text/data.hpp"
#include "cli/work/data.hpp"

namespace djc {
namespace {

struct DataOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", request.paths, every_night_help);
    answer.declare(usage);
    input.declare(usage);
    usage.value("--job", "PATTERN", request.jobs, pattern_argument,
                "Only these jobs: NAME or NET.NAME, with * for any letters");
    usage.text("--data-set", "PATTERN", request.data_sets, "Only these data sets, with * for any characters");
  }

  DataRequest request;
  AnswerOptions answer;
  InputOptions input;
};

Exit execute_data(const DataOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal);
  const DataResult result = list_data_sets(options.request, options.input.read(observer), observer);
  give_answer(
      result.unseen, options.answer, terminal, [&](JsonWriter& json) { write_data_sets(json, result); },
      [&](Output& out) { print_data_sets(out, result); });
  return exit_under_strict(Exit::fine, result.unseen, options.answer);
}

}  // namespace

Subcommand data_command() {
  return {"data", "List the data sets, and which jobs create, update, read and delete them",
          "djc data jcl/ --data-set 'PROD.PAY.*'", execute_data};
}

}  // namespace djc
