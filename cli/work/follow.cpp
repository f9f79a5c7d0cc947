#include "cli/work/follow.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "cli/work/other_assumptions.hpp"
#include "parser/logs/log_files.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

class FollowListener final : public EventSink {
 public:
  explicit FollowListener(FollowResult& result) : result_(result) {}

  void on_event(const Event& event) override {
    result_.events.push_back(event);
    if (event.kind == EventKind::surprise) result_.surprises.push_back({event});
  }

  void on_followed(const FollowReport& report) override {
    result_.followed = report.followed.size();
    result_.repeats = report.repeats;
    result_.other_jobs = report.other_jobs;
    result_.has_changed = report.has_changed();
  }

 private:
  FollowResult& result_;
};

/// The jobs and times of the surprises of a night.
class SurpriseSet final : public EventSink {
 public:
  void on_event(const Event& event) override {
    if (event.kind == EventKind::surprise) found.emplace(event.subject, event.time);
  }

  std::set<std::pair<QualifiedName, Time>> found;
};

/// L4: plays the store's night again under the other value of each switch. A value explains a surprise if it
/// takes that one away, and brings no other.
void explain(std::vector<FollowResult::Surprise>& surprises, Session& session, const ReadSettings& input) {
  const State& state = session.state();
  if (surprises.empty() || state.assumptions.consulted.empty()) return;
  const Statements night = history_of(session.store());
  const auto surprises_under = [&](Switches switches) {
    SurpriseSet set;
    replay_under(switches, night, input, set, [](const State& /*result*/) {});
    return set.found;
  };
  const auto as_it_is = surprises_under(state.switches);
  for (const Switch key : state.assumptions.consulted.list()) {
    const Assume other = state.switches.other_value_of(key);
    Switches turned = state.switches;
    turned.set(other);
    const auto left = surprises_under(turned);
    if (!std::ranges::includes(as_it_is, left)) continue;
    for (FollowResult::Surprise& surprise : surprises) {
      const std::pair one(surprise.event.subject, surprise.event.time);
      if (as_it_is.contains(one) && !left.contains(one)) surprise.explanations.push_back(other);
    }
  }
}

}  // namespace

Follow read_log_files(const std::vector<std::string>& paths, const Encoding& encoding) {
  Follow follow;
  LogReader reader;
  for (const Deck& deck : decks_of(paths))
    merge(follow.skipped, for_each_log(deck.path, encoding, [&](Bytes text, const std::string& file) {
            reader.read(std::move(text), file);
          }));
  follow.logs = std::make_shared<const std::vector<Log>>(std::move(reader.logs));
  return follow;
}

FollowResult follow_into_store(Session& session, const std::string& store, Follow follow,
                               const std::string& text, const ReadSettings& input, Time followed_until) {
  FollowResult result;
  const std::shared_ptr<const std::vector<Log>> logs = follow.logs;
  Statements statements = input.setup;
  statements.push_back({.actions = {std::move(follow)}, .file = "<command>", .line = 1, .text = text});
  FollowListener listener(result);
  session.open(store, Access::write_existing, Scope::live, statements);
  if (session.state().clock < followed_until)
    throw Error(
        fmt::format("another command has taken {} back to {}", store, time_text(session.state().clock)),
        "start `djc follow --watch` again, so that it reads those lines again");
  session.listen(listener);
  session.apply(statements);
  session.stop_listening();
  result.clock = session.state().clock;
  result.unseen = session.unseen();
  // These are of the future, which `next` tells of.
  std::erase_if(result.unseen, [](const Omission& one) {
    return one.kind == OmissionKind::odds || one.kind == OmissionKind::run_time ||
           one.kind == OmissionKind::overdue || one.kind == OmissionKind::start;
  });
  result.has_known_message = std::ranges::any_of(*logs, &Log::has_known_message);
  for (const Log& log : *logs) {
    result.log_end = std::max(result.log_end, log.last_time);
    if (session.state().follows_log && log.last_time > result.clock)
      result.later_time = std::max(result.later_time, log.last_time);
    if (log.half_written_line != 0)
      merge(result.unseen, {{OmissionKind::log, log.file, log.half_written_line, "",
                             "this last line has no line end, so djc waits for the rest of it"}});
  }
  if (result.has_changed) session.commit();
  explain(result.surprises, session, input);
  return result;
}

}  // namespace djc
