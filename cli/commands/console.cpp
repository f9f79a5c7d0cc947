#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/do.hpp"
#include "cli/commands/failure.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/console/completion.hpp"
#include "cli/console/line_editor.hpp"
#include "cli/console/prompt_commands.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/work/common/interruption.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/simulation/session.hpp"
#include "parser/scenario/scenario_reader.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/password_mask.hpp"
#include "parser/text/text_file.hpp"
#include "parser/tokens/tokens.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/network.hpp"
#include "scheduler/model/site.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/state/state.hpp"
#include "store/scope.hpp"
#include "store/sql/access.hpp"
#include "store/store.hpp"

namespace djc {
namespace {

struct ConsoleOptions {
  void declare(Usage& usage) {
    store.declare(usage);
    input.declare_for_statements(usage);
  }

  StoreOptions store;
  InputOptions input;
};

/// Each line is a command of its own, so the store is never locked while the console waits.
class Console {
 public:
  Console(const ConsoleOptions& options, Terminal& terminal)
      : terminal_(terminal), db_(options.store.path()), members_(options.input.members) {
    // The store has these by now.
    members_.variables.clear();
    members_.site_keywords.clear();
    if (is_a_terminal(Stream::input) && is_a_terminal(Stream::output))
      editor_.emplace([this] { return vocabulary(); });
  }

  Exit run() {
    if (editor_)
      terminal_.out.line("djc console on " + db_ + ". `help` lists what you can type.", Style::faint);
    Exit worst = Exit::fine;
    while (const std::optional<std::string> line = read(editor_ ? prompt() : "")) {
      const std::string typed(trim(*line));
      if (typed.empty() || typed.starts_with('#')) continue;
      if (is_among(to_lower(typed), "quit exit")) break;
      editor_ ? LineEditor::remember(typed)
              : terminal_.out.line("> " + without_secrets(typed), Style::strong);
      terminal_.out.flush();
      worst = std::max(worst, obey(typed));
    }
    // A person has seen each mistake already; a script has not.
    return editor_ ? Exit::fine : worst;
  }

 private:
  std::optional<std::string> read(const std::string& prompt) {
    terminal_.out.flush();
    if (editor_) return read_typed(prompt);
    if (!pipe_) pipe_ = LineReader(open_file("-"), "-");
    const std::optional<Line> line = pipe_->next();
    return line ? std::optional<std::string>(line->text) : std::nullopt;
  }

  /// Ctrl-C gives an empty line.
  std::optional<std::string> read_typed(const std::string& prompt) {
    const CtrlCCatcher catcher;
    std::optional<std::string> line = LineEditor::read(prompt);
    abandoned_ = !line && CtrlCCatcher::caught();
    if (!abandoned_) return line;
    terminal_.out.line();
    return "";
  }

  Exit obey(const std::string& typed) {
    const std::string verb = to_lower(typed.substr(0, typed.find_first_of(" \t")));
    const std::string_view topic = trim(from(typed, verb.size()));
    if (verb == "help" && !topic.empty() && std::ranges::count(statement_words, topic) == 0) {
      const auto show_help = [&] { return run_command({"help", std::string(topic)}, terminal_); };
      return run_and_print_errors(show_help, terminal_);
    }
    if (verb == "help" || verb == "?") {
      terminal_.out.verbatim(console_help);
      return Exit::fine;
    }
    if (std::ranges::count(prompt_commands, verb) > 0)
      return run_and_print_errors([&] { return run_command(arguments_of(verb, typed), terminal_); },
                                  terminal_);
    DoOptions options{.statements = {with_its_lines(typed)}, .store = {db_}, .at_prompt = true};
    options.input.members = members_;
    if (abandoned_) return Exit::fine;
    std::optional<CtrlCCatcher> catcher;
    if (editor_) catcher.emplace();
    return run_and_print_errors([&] { return execute_do(options, terminal_); }, terminal_);
  }

  [[nodiscard]] std::vector<std::string> arguments_of(const std::string& verb, const std::string& typed) const
      try {
    std::vector<std::string> arguments{verb, "--db", db_};
    const bool reads_project = !is_among(verb, "log undo export");
    if (reads_project && members_.no_project) arguments.emplace_back("--no-project");
    if (reads_project && !members_.project.empty())
      arguments.insert(arguments.end(), {"--project", members_.project});
    Tokens tokens(typed);
    for (tokens.take(verb); !tokens.done();) arguments.push_back(tokens.take("").text);
    return arguments;
  } catch (const BadLine& bad) {
    throw Error(bad.cause, bad.remedy);
  }

  std::string with_its_lines(std::string statement) {
    const std::string marker(closing_word_of(statement));
    while (!marker.empty()) {
      const std::optional<std::string> line = read(marker + "> ");
      if (line) statement += '\n' + *line;
      if (!line || abandoned_ || closes_lines(*line, marker)) break;
    }
    return statement;
  }

  [[nodiscard]] std::string prompt() const {
    return "djc " + clock_text(time_of_day(Store(db_, Access::read).load(Scope::live).clock)) + "> ";
  }

  [[nodiscard]] Vocabulary vocabulary() const {
    Store store(db_, Access::read);
    const State state = store.load(Scope::live);
    Vocabulary words;
    for (const Job& job : state.jobs.all()) words.jobs.push_back(job.name);
    for (const Network& network : state.networks.all()) words.networks.push_back(network.name);
    words.mains = names_of(state.site.mains);
    return words;
  }

  Terminal& terminal_;
  std::string db_;
  MemberOptions members_;
  std::optional<LineEditor> editor_;
  std::optional<LineReader> pipe_;
  bool abandoned_ = false;  ///< The last line was given up with Ctrl-C.
};

void set_up_store(const ConsoleOptions& options, Terminal& terminal) {
  TerminalObserver observer(terminal);
  const ReadSettings input = options.input.read(observer);
  Session session(input, observer);
  session.open(options.store.path(), Access::write_or_create);
  session.apply(input.setup);
  session.commit();
}

Exit execute_console(const ConsoleOptions& options, Terminal& terminal) {
  set_up_store(options, terminal);
  return Console(options, terminal).run();
}

}  // namespace

Subcommand console_command() {
  return {"console", "Type statements and operator commands at a prompt", "djc console --site site.init",
          execute_console};
}

}  // namespace djc
