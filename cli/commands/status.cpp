#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/state.hpp"
#include "cli/session/session.hpp"
#include "cli/text/summary.hpp"

namespace djc {

Exit status_command(const Options& options, Terminal& terminal) {
  const Name net = net_option(options);
  Session session(options, terminal);
  session.open_for_reading(Scope::all);
  session.require_network(net);
  const Omissions unseen = session.unseen();
  give_answer(
      unseen, options, terminal, [&](JsonWriter& json) { write_state(json, session.state(), net); },
      [&](Output& out) { print_status(out, session.state(), net); });
  return strictly(session.exit(), unseen, options);
}

}  // namespace djc
