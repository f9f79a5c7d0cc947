#include "cli/report/report.hpp"

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/session.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Far more than a browser shows with ease.
constexpr std::size_t most_reported = 100'000;

class EventKeeper final : public EventSink {
 public:
  void on_event(const Event& event) override { events.push_back(event); }
  std::vector<Event> events;
};

/// A forecast has seen what the one run has, and the odds too.
Omissions unseen_by(const Report& report, const Session& session) {
  Omissions unseen = report.forecast ? report.forecast->unseen : session.unseen();
  unseen.insert(unseen.end(), report.review.unseen.begin(), report.review.unseen.end());
  std::ranges::stable_sort(unseen, {}, &Omission::kind);
  return unseen;
}

}  // namespace

Exit report_command(const Options& options, Terminal& terminal) {
  if (options.out.empty() && !options.json && terminal.out.is_terminal())
    throw Error("the page needs a file", "add -o FILE.html");
  require_fit_output(options, "write an .html file, and print it from a browser");
  const ForecastSettings settings = forecast_settings(options);
  const Statements what_ifs = read_statements(options.what_ifs, "--if", options, terminal);
  Statements statements = night_statements(options, terminal);
  options.paths.empty() ? append(statements, what_ifs)
                        : void(statements = with_what_ifs(std::move(statements), what_ifs));

  EventKeeper log;
  CardIndex shelf;
  const auto shelve = [&](const std::string& file, std::uint32_t line, std::string_view text) {
    shelf.add(file, line, text);
  };
  Session session(options, terminal);
  session.listen(log);
  session.show_text_to(shelve);
  session.open_for_drawing(statements, [&](Store& store) {
    store.read_events(log);
    store.read_sources(shelve);
  });
  const State present = session.state();
  session.apply(Statements{run_statement()});
  const State& future = session.state();
  if (future.jobs.all().size() > most_reported)
    throw Error("a report holds at most 100,000 jobs", "report on a part of the batch");

  const Diagram diagram(future);
  Report report{options.paths.empty() ? store_path(options) : some_of(options.paths),
                present,
                future,
                log.events,
                diagram,
                shelf,
                review(future, shelf, options, terminal)};
  if (!options.paths.empty() && future.has_chance())
    report.forecast = run_forecast(statements, settings, options, terminal);
  report.unseen = unseen_by(report, session);
  if (!options.out.empty()) write_output(page_of(report), options);

  const std::string headline = verdict_of(report).headline;
  if (options.out.empty() && !options.json) {
    terminal.out.raw(page_of(report));
    print_unseen(terminal.errors(), report.unseen);
  } else {
    give_answer(
        report.unseen, options, terminal,
        [&](JsonWriter& json) {
          json.field_if(!options.out.empty(), "file", options.out).field("verdict", headline);
        },
        [&](Output& out) { out.line(fmt::format("Wrote {}. {}.", options.out, headline)); });
  }
  return strictly(session.exit(), report.unseen, options);
}

}  // namespace djc
