#include "cli/results/report.hpp"

#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/arguments/values.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/writer.hpp"
#include "cli/report/page.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/unseen.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/report.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {
namespace {

struct ReportOptions {
  void declare(Usage& usage) {
    answer.declare(usage);
    night.declare(usage);
    usage.list("--if", "STATEMENT", what_ifs, "A what-if; the store does not change");
    chance.declare(usage);
    usage.value("--timeout", "DURATION", timeout, duration_argument, "When verify gives up (default 10s)");
    output.declare(usage);
  }

  AnswerOptions answer;
  NightOptions night;
  std::vector<std::string> what_ifs;
  ChanceOptions chance;
  Duration timeout{10};
  OutputFile output;
};

Exit execute_report(const ReportOptions& options, Terminal& terminal) {
  const OutputFile& output = options.output;
  const bool prints_page = !output.is_given() && !options.answer.json;
  if (prints_page && terminal.out.is_terminal()) throw Error("the page needs a file", "add -o FILE.html");
  output.refuse_unsupported_ending("write an .html file, and print it from a browser");

  TerminalObserver observer(terminal, true);
  const ReadSettings input = options.night.input.read(observer);
  const ReportRequest request{options.night.store.source(options.night.paths, input, observer),
                              read_statements(options.what_ifs, "--if", input, observer),
                              options.chance.settings(), options.timeout};
  const ReportBuilder night(request, input, observer);
  const Report& report = night.report();

  if (output.is_given()) output.write(page_of(report), options.night.store);
  if (prints_page) {
    terminal.out.raw(page_of(report));
    print_unseen(terminal.errors(), report.unseen);
  } else {
    const std::string headline = verdict_of(report).headline;
    give_answer(
        report.unseen, options.answer, terminal,
        [&](JsonWriter& json) {
          json.field_if(output.is_given(), "file", output.path).field("verdict", headline);
        },
        [&](Output& out) { out.line(fmt::format("Wrote {}. {}.", output.path, headline)); });
  }
  return exit_under_strict(exit_for(report.expectations.failed == 0), report.unseen, options.answer);
}

}  // namespace

Subcommand report_command() {
  return {"report", "Write one HTML page that shows the night", "djc report night.scn -o night.html",
          execute_report};
}

}  // namespace djc
