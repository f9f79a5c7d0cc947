#include "cli/json/check.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/sarif.hpp"
#include "cli/json/writer.hpp"
#include "cli/results/check.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/check.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/github.hpp"
#include "cli/work/check.hpp"
#include "cli/work/editing/fixes.hpp"
#include "scheduler/analysis/check/check.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {
namespace {

enum class CheckFormat : std::uint8_t { text, json, sarif, github };
constexpr auto words(CheckFormat /*tag*/) { return spellings("text", "json", "sarif", "github"); }

struct CheckOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths, every_night_help);
    answer.declare(usage, "Exit with 1 also for a warning, or if djc could not read some of the JCL");
    input.declare(usage);
    usage.list("--disable", "RULE", disabled_rules, "Do not report this rule", rule_to_disable)
        .split_at_commas();
    usage.list("--if", "STATEMENT", lines,
               "A `job` or `program` line that says what abends, signals or submits");
    usage.flag("--fix", fix, "Make the safe fixes in the files");
    usage.flag("--unsafe-fixes", policy.allows_unsafe,
               "Also make the fixes that could let a job start too early");
    usage.flag("--diff", diff, "Print the fixes as a diff, and change no file");
    usage.choice("--format", format, "How to report the findings");
  }

  [[nodiscard]] CheckFormat chosen_format() const {
    return format.value_or(answer.json ? CheckFormat::json : CheckFormat::text);
  }

  [[nodiscard]] CheckRequest request() const {
    const bool sarif = chosen_format() == CheckFormat::sarif;
    if (sarif && diff)
      throw Error("--diff and SARIF cannot share standard output",
                  "leave out --diff: SARIF includes the fixes");
    if (policy.allows_unsafe && !fix && !diff && !sarif)
      throw Error("--unsafe-fixes changes nothing by itself",
                  "add --diff to see the fixes, or --fix to make them");
    const FixMode unless_diff = fix ? FixMode::write : FixMode::none;
    return {paths, policy, diff ? FixMode::show_diff : unless_diff, sarif};
  }

  std::vector<std::string> paths;
  std::vector<std::string> lines;
  AnswerOptions answer;
  InputOptions input;
  std::vector<std::string> disabled_rules;
  FixPolicy policy;
  bool fix = false;
  bool diff = false;
  std::optional<CheckFormat> format;
};

void show_check(const CheckResult& result, CheckFormat format, Terminal& terminal) {
  if (format == CheckFormat::text || format == CheckFormat::github) {
    // The diff stands alone on standard output, so that it can go to `patch`.
    terminal.out.verbatim(result.diff);
    return print_check(result.fix_mode == FixMode::show_diff ? terminal.errors() : terminal.out, result,
                       format == CheckFormat::github ? print_annotation : print_finding);
  }
  if (result.is_empty())
    print_remark(terminal.errors(), Severity::warning, "nothing was checked: there is no JOB statement here");
  if (format == CheckFormat::json)
    return write_json(terminal, [&](JsonWriter& json) { write_check(json, result); });
  JsonWriter json(terminal.out);
  write_sarif(json, result);
}

Exit execute_check(const CheckOptions& options, Terminal& terminal) {
  const CheckRequest request = options.request();
  TerminalObserver observer(terminal);
  ReadSettings input = options.input.read(observer);
  append(input.setup, read_script_lines(options.lines, input, observer));
  std::ranges::copy(options.disabled_rules, std::back_inserter(input.disabled_rules));

  const CheckResult result = run_check(request, input, observer);
  show_check(result, options.chosen_format(), terminal);

  const Severity failing = options.answer.strict ? Severity::warning : Severity::error;
  const bool fails = (options.answer.strict && result.is_empty()) ||
                     std::ranges::any_of(result.findings,
                                         [&](const Finding& finding) { return finding.severity <= failing; });
  return exit_under_strict(exit_for(!fails), result.unseen, options.answer);
}

}  // namespace

Subcommand check_command() {
  return {"check", "Find faults in JCL and in the design of its networks", "djc check jcl/ --strict",
          execute_check};
}

}  // namespace djc
