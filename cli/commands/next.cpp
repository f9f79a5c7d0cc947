#include "cli/text/next.hpp"

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/answers.hpp"
#include "cli/session/session.hpp"

namespace djc {

Exit next_command(const Options& options, Terminal& terminal) {
  constexpr std::size_t default_starts = 10;
  const Name net = net_option(options);
  Session session(options, terminal);
  session.open_for_reading();
  session.require_network(net);

  const Outlook outlook = look_ahead(session.state(), net, options.count.value_or(default_starts));
  const Omissions unseen = session.unseen();
  give_answer(
      unseen, options, terminal, [&](JsonWriter& json) { write_outlook(json, session.state(), outlook); },
      [&](Output& out) { print_outlook(out, session.state(), outlook); });
  return strictly(session.exit(), unseen, options);
}

}  // namespace djc
