#include "cli/work/replay.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/subcommand.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/commands/answer.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/terminal_observer.hpp"
#include "cli/json/dependences.hpp"
#include "cli/json/state.hpp"
#include "cli/json/unseen.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "cli/text/dependences.hpp"
#include "cli/text/expectations.hpp"
#include "cli/text/log.hpp"
#include "cli/text/summary.hpp"
#include "cli/text/unseen.hpp"
#include "cli/work/common/leak_until_exit.hpp"
#include "cli/work/common/statements.hpp"
#include "cli/work/other_assumptions.hpp"
#include "cli/work/simulation/session.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"
#include "scheduler/state/state.hpp"
#include "store/sql/access.hpp"

namespace djc {
namespace {

struct ReplayOptions {
  void declare(Usage& usage) {
    usage.list("PATH", "", paths,
               "JCL files and folders, or scenarios (.scn); with none, a night of the project");
    answer.declare(usage);
    usage.list("--if", "STATEMENT", what_ifs, "A statement to apply first");
    input.declare_with_clock(usage);
    store.declare(usage, "Keep the result in a new store");
    declare_each_assumption(usage, each_assumption);
    usage.flag("-q,--quiet", quiet, "Print only the summary");
  }

  std::vector<std::string> paths;
  AnswerOptions answer;
  std::vector<std::string> what_ifs;
  InputOptions input;
  StoreOptions store;
  bool each_assumption = false;
  bool quiet = false;
};

class Replayer {
 public:
  Replayer(const ReplayOptions& options, Terminal& terminal)
      : options_(options),
        terminal_(terminal),
        observer_(terminal, options.answer.json),
        input_(options.input.read(observer_)),
        first_(input_.setup) {
    observer_.answers_inquiries = !options.quiet || options.answer.json;
    append(first_, read_statements(options.what_ifs, "--if", input_, observer_));
    nights_ = read_replay_inputs(with_scenarios_listed(options.paths), input_, observer_);
    if (nights_.size() > 1 && !options.store.db.empty())
      throw Error("--db keeps one run, but there are several scenarios", "replay them one at a time");
  }

  void write(JsonWriter& json) {
    const auto write_night = [&](const ReplayInput& night) {
      replay(night, [&](const State& state, const Omissions& unseen) {
        write_state(json, state);
        if (!observer_.replies.empty()) write_replies(json, std::exchange(observer_.replies, {}));
        if (options_.each_assumption) write_dependences(json, dependences(night, state));
        write_unseen(json, unseen);
      });
    };
    if (nights_.size() == 1) return write_night(nights_.front());
    json.key("scenarios").objects(nights_, [&](const ReplayInput& night) {
      json.field("file", night.scenario);
      write_night(night);
    });
  }

  void print(Output& out) {
    std::vector<Tally> tallies;
    for (const ReplayInput& night : nights_) {
      if (nights_.size() > 1) out.line("== " + night.scenario, Style::strong);
      replay(night, [&](const State& state, const Omissions& unseen) {
        print_summary(out, state);
        if (options_.each_assumption) print_dependences(out, dependences(night, state));
        if (!unseen.empty()) out.line();
        print_unseen(out, unseen);
        tallies.push_back(state.tally);
      });
      if (!night.scenario.empty()) out.line();
    }
    for (std::size_t i = 0; i < nights_.size(); ++i) {
      if (!nights_[i].scenario.empty()) print_tally(out, nights_[i].scenario, tallies[i]);
    }
  }

  Exit exit = Exit::fine;

 private:
  [[nodiscard]] Dependences dependences(const ReplayInput& night, const State& played) const {
    const auto whole_night = [&] {
      Statements statements = first_;
      append(statements, night.statements);
      return statements;
    };
    return dependences_of(played, whole_night, input_);
  }

  void replay(const ReplayInput& night, const std::function<void(const State&, const Omissions&)>& show) {
    Session session(input_, observer_);
    LogPrinter log(terminal_.out);
    if (!options_.quiet && !options_.answer.json) session.listen(log);
    if (!options_.store.db.empty()) session.open(options_.store.db, Access::create_new);
    session.apply(first_);
    session.apply(night.statements);
    if (night.scenario.empty()) session.require_jobs(options_.paths);
    const Omissions unseen = session.unseen();
    warn_of_no_effect(terminal_.errors(), unseen);
    session.commit();

    if (log.has_printed()) terminal_.out.line();
    show(session.state(), unseen);
    exit = exit_under_strict(went_well(night, session.state()) ? exit : Exit::no, unseen, options_.answer);
    leak_until_exit(session.take_state());
  }

  const ReplayOptions& options_;
  Terminal& terminal_;
  TerminalObserver observer_;
  ReadSettings input_;
  Statements first_;  ///< The set-up and the what-ifs.
  std::vector<ReplayInput> nights_;
};

Exit execute_replay(const ReplayOptions& options, Terminal& terminal) {
  Replayer replayer(options, terminal);
  options.answer.json ? write_json(terminal, [&](JsonWriter& json) { replayer.write(json); })
                      : replayer.print(terminal.out);
  return replayer.exit;
}

}  // namespace

Subcommand replay_command() {
  return {"replay", "Run a scenario, or submit JCL and run it to the end",
          "djc replay jcl/ --if 'job PAYCALC abends S0C7'", execute_replay};
}

}  // namespace djc
