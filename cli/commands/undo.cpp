#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"
#include "scheduler/state/state.hpp"
#include "store/scope.hpp"
#include "store/sql/access.hpp"
#include "store/store.hpp"

namespace djc {
namespace {

struct UndoOptions {
  void declare(Usage& usage) {
    declare_json(usage, json);
    store.declare(usage);
  }

  bool json = false;
  StoreOptions store;
};

Exit execute_undo(const UndoOptions& options, Terminal& terminal) {
  Store store(options.store.path(), Access::write_existing);
  const std::vector<std::string> undone = store.undo();
  if (undone.empty()) throw Error("there is nothing to undo: " + options.store.path() + " is empty");
  const State state = store.load(Scope::live);
  store.commit(state);

  if (options.json) {
    write_json(terminal, [&](JsonWriter& json) { json.field("undone", undone).field("clock", state.clock); });
    return Exit::fine;
  }
  for (const std::string& statement : undone) terminal.out.put("Undone: ").line(statement, Style::command);
  terminal.out.line("The clock is at " + time_text(state.clock) + ".", Style::faint);
  return Exit::fine;
}

}  // namespace

Subcommand undo_command() {
  return {"undo", "Take back the last change to the store", "djc undo", execute_undo};
}

}  // namespace djc
