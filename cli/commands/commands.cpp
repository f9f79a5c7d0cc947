#include "cli/commands/commands.hpp"

#include <initializer_list>
#include <utility>

#include "cli/arguments/command_line.hpp"

namespace djc {

Exit run_command(std::vector<std::string> arguments, Terminal& terminal) {
  std::vector<Subcommand> commands;
  const auto add = [&](const char* task, std::initializer_list<Subcommand> own) {
    for (const Subcommand& command : own) commands.emplace_back(command).task = task;
  };
  add("Check a design",
      {check_command(), verify_command(), diff_command(), show_command(), data_command(), graph_command()});
  add("Rehearse a night",
      {replay_command(), impact_command(), forecast_command(), history_command(), report_command()});
  add("Keep a night in the store", {submit_command(), follow_command(), do_command(), console_command(),
                                    undo_command(), export_command()});
  add("Ask about that night", {next_command(), why_command(), status_command(), log_command()});
  add("Change the JCL", {edit_command(), migrate_command()});
  add("Set up", {init_command(), probe_command()});
  return run_command_line(commands, std::move(arguments), terminal);
}

}  // namespace djc
