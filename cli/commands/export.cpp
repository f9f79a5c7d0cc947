#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/session.hpp"
#include "cli/text/scenario_text.hpp"

namespace djc {

Exit export_command(const Options& options, Terminal& terminal) {
  Store store(store_path(options), Access::read);
  // A pager must not keep the store locked.
  terminal.out.hold();
  std::string whole;
  const auto put = [&](const std::string& lines) {
    options.json ? void(whole += lines) : terminal.out.verbatim(lines);
  };
  store.read_history([&](const AppliedStatement& applied) { put(scenario_lines(applied)); });
  if (options.expect) put(expectations_of(store.load(Scope::all)));
  if (options.json) {
    JsonWriter json(terminal.out);
    json.object([&] { json.field("scenario", whole); });
  }
  return Exit::fine;
}

}  // namespace djc
