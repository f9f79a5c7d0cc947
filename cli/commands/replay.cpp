#include <algorithm>

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/state.hpp"
#include "cli/session/last_use.hpp"
#include "cli/session/session.hpp"
#include "cli/text/log.hpp"
#include "cli/text/summary.hpp"
#include "cli/text/verdict.hpp"
#include "parser/text/paths.hpp"

namespace djc {
namespace {

struct Night {
  std::string scenario;  ///< Empty for plain JCL.
  Statements statements;
};

/// All are read before any is run.
std::vector<Night> read_nights(const Options& options, Terminal& terminal) {
  if (!std::ranges::all_of(options.paths, is_scenario_path)) {
    return {{"", {submit_statement(options.paths), run_statement()}}};
  }
  if (options.paths.size() > 1 && !options.db.empty()) {
    throw Error("--db keeps one run, but there are several scenarios", "replay them one at a time");
  }
  std::vector<Night> nights;
  nights.reserve(options.paths.size());
  for (const std::string& path : options.paths)
    nights.push_back({path, read_scenario_file(path, options, terminal)});
  return nights;
}

bool went_well(const Night& night, const State& state) {
  if (state.tally.failed > 0) return false;
  return !night.scenario.empty() || std::ranges::none_of(state.jobs.all(), [](const Job& job) {
    return job.unfinished() || job.state == JobState::rejected;
  });
}

class Replayer {
 public:
  Replayer(const Options& options, Terminal& terminal)
      : options_(options),
        terminal_(terminal),
        setup_(setup_statements(options, terminal)),
        what_ifs_(read_statements(options.what_ifs, "--if", options, terminal)) {}

  /// Runs the night, and hands it to `report`.
  void replay(const Night& night, const std::function<void(const Session&, const Omissions&)>& report) {
    Session session(options_, terminal_);
    LogPrinter log(terminal_.out);
    if (!options_.quiet && !options_.json) session.listen(log);
    if (!options_.quiet || options_.json) session.answer_inquiries();
    if (!options_.db.empty()) session.open(options_.db, Access::create);
    session.apply(setup_);
    session.apply(what_ifs_);
    session.apply(night.statements);
    if (night.scenario.empty()) session.require_jobs(options_.paths);
    const Omissions unseen = session.unseen();
    warn_of_idle_lines(terminal_.errors(), unseen);
    session.commit();
    if (log.has_printed()) terminal_.out.line();
    report(session, unseen);
    exit = strictly(went_well(night, session.state()) ? exit : Exit::no, unseen, options_);
    leave_until_exit(session.take_state());
  }

  Exit exit = Exit::fine;

 private:
  const Options& options_;
  Terminal& terminal_;
  Statements setup_;
  Statements what_ifs_;
};

void replay_as_json(Replayer& replayer, const std::vector<Night>& nights, Output& out) {
  JsonWriter json(out);
  const auto write = [&](const Night& night) {
    replayer.replay(night, [&](const Session& session, const Omissions& unseen) {
      write_state(json, session.state());
      if (!session.replies().empty()) write_replies(json, session.replies());
      write_unseen(json, unseen);
    });
  };
  json.object([&] {
    if (nights.size() == 1) return write(nights.front());
    json.key("scenarios").objects(nights, [&](const Night& night) {
      json.field("file", night.scenario);
      write(night);
    });
  });
}

void replay_as_text(Replayer& replayer, const std::vector<Night>& nights, Output& out) {
  std::vector<Tally> tallies;
  for (const Night& night : nights) {
    if (nights.size() > 1) out.line("== " + night.scenario, Style::strong);
    replayer.replay(night, [&](const Session& session, const Omissions& unseen) {
      print_summary(out, session.state());
      if (!unseen.empty()) out.line();
      print_unseen(out, unseen);
      tallies.push_back(session.state().tally);
    });
    if (!night.scenario.empty()) out.line();
  }
  for (std::size_t i = 0; i < nights.size(); ++i) {
    if (!nights[i].scenario.empty()) print_tally(out, nights[i].scenario, tallies[i]);
  }
}

}  // namespace

Exit replay_command(const Options& options, Terminal& terminal) {
  Replayer replayer(options, terminal);
  const std::vector<Night> nights = read_nights(options, terminal);
  (options.json ? replay_as_json : replay_as_text)(replayer, nights, terminal.out);
  return replayer.exit;
}

}  // namespace djc
