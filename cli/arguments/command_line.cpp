#include "cli/arguments/command_line.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <sstream>

#include <CLI/CLI.hpp>

#include "cli/arguments/help.hpp"
#include "cli/arguments/usage.hpp"
#include "parser/commands/operator_command.hpp"
#include "parser/commands/other_consoles.hpp"
#include "parser/scenario/scenario_reader.hpp"
#include "parser/text/password_mask.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

void refuse_unknown_command(std::span<const Subcommand> commands, const std::vector<std::string>& arguments) {
  const std::string& name = arguments.front();
  if (name.starts_with('-') || std::ranges::count(commands, name, &Subcommand::name) > 0) return;
  std::vector<std::string> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Subcommand::name);
  const std::string line = fmt::format("{}", fmt::join(arguments, " "));
  const bool is_statement =
      begins_operator_command(name) || (name != "restart" && std::ranges::count(statement_words, name) > 0);
  const std::string statement = is_statement ? line : equivalent_of(line).value_or(Equivalent()).statement;
  throw Error("there is no command '" + name + "'",
              statement.empty() ? suggestion(name, names).value_or("see `djc --help`")
                                : fmt::format("type:  djc do '{}'", without_secrets(statement)));
}

std::string usage_help(const CLI::App& app) {
  if (app.get_subcommands().empty()) return "see `djc --help`";
  const CLI::App& command = *app.get_subcommands().front();
  if (!app.remaining().empty())
    return fmt::format("put the options after the command:  djc {} OPTIONS", command.get_name());
  std::vector<std::string> options;
  for (const CLI::Option* option : command.get_options()) options.push_back(option->get_name());
  for (const std::string& unknown : command.remaining()) {
    if (const std::optional<std::string> near = suggestion(unknown, options)) return *near;
  }
  return fmt::format("see `djc {} --help`", command.get_name());
}

}  // namespace

Exit run_command_line(std::span<const Subcommand> commands, std::vector<std::string> arguments,
                      Terminal& terminal) {
  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  std::ranges::replace(arguments, std::string("/?"), std::string("--help"));
  if (!arguments.empty()) refuse_unknown_command(commands, arguments);
  CLI::App app("Simulates JES3 dependent job control networks from their JCL.", "djc");
  // On Windows, CLI11 would take a path that begins with a slash for an option.
  app.allow_windows_style_options(false);
  app.formatter(std::make_shared<HelpFormatter>());
  std::optional<Usage> usage;
  Subcommand::Run run;
  for (const Subcommand& command : commands) {
    CLI::App* parser = app.add_subcommand(command.name, command.summary)
                           ->footer("Example: " + command.example)
                           ->group(command.task);
    // To add the options of every command would take a twentieth of a question's time.
    parser->preparse_callback(
        [&, parser](std::size_t /*arguments*/) { run = command.declare(usage.emplace(*parser)); });
  }
  app.set_version_flag("--version", "djc " DJC_VERSION);
  app.require_subcommand(1);
  app.footer(
      "Example: djc check jcl/\nThe options of a command: djc help COMMAND\nExit codes: 0 all is well, 1 the "
      "answer is no, 2 djc could not do the work, "
      "3 verify ran out of time.");

  std::ranges::reverse(arguments);
  std::ranges::transform(arguments, arguments.begin(), escaped_argument);
  try {
    app.parse(arguments);
    usage->read_values();
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    terminal.out.raw(text.str());
    return Exit::fine;
  } catch (const CLI::ParseError& error) {
    const std::string cause = error.what();
    const bool lacks_value = cause.starts_with('-') && cause.ends_with(" missing");
    throw Error(lacks_value ? "a value is missing after " + cause.substr(0, cause.find(':')) : cause,
                usage_help(app));
  }

  return run(terminal);
}

}  // namespace djc
