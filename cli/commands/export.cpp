#include <string>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/wording/scenario_text.hpp"
#include "scheduler/model/name.hpp"
#include "store/history.hpp"
#include "store/scope.hpp"
#include "store/sql/access.hpp"
#include "store/store.hpp"

namespace djc {
namespace {

struct ExportOptions {
  void declare(Usage& usage) {
    declare_json(usage, json);
    store.declare(usage);
    usage.flag("--expect", expect, "End it with an `expect` line for each job and network");
  }

  bool json = false;
  StoreOptions store;
  bool expect = false;
};

Exit execute_export(const ExportOptions& options, Terminal& terminal) {
  Store store(options.store.path(), Access::read);
  // A pager must not keep the store locked.
  terminal.out.hold();
  std::string whole;
  const auto add = [&](const std::string& lines) {
    options.json ? void(whole += lines) : terminal.out.verbatim(lines);
  };
  store.read_history([&](const AppliedStatement& applied) { add(scenario_lines(applied)); });
  if (options.expect) add(expectations_of(store.load(Scope::all)));
  if (options.json) write_json(terminal, [&](JsonWriter& json) { json.field("scenario", whole); });
  return Exit::fine;
}

}  // namespace

Subcommand export_command() {
  return {"export", "Print a scenario that rebuilds the store and needs no other file",
          "djc export --expect > tonight.scn", execute_export};
}

}  // namespace djc
