#include "cli/json/forecast.hpp"

#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/text/findings.hpp"
#include "cli/text/forecast.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// With no deadline, what is asked is that the night finishes.
bool meets(const NightOdds& odds, Odds required) {
  const auto enough = [&](std::int64_t runs) {
    return runs * static_cast<std::int64_t>(Odds::always) >= odds.runs * static_cast<std::int64_t>(required);
  };
  if (!odds.has_deadlines()) return enough(odds.finished);
  return std::ranges::all_of(odds.jobs,
                             [&](const JobOdds& job) { return !job.deadline || enough(job.on_time); });
}

}  // namespace

Exit forecast_command(const Options& options, Terminal& terminal) {
  const ForecastSettings settings = forecast_settings(options);
  const Odds required = options.require.empty() ? Odds::never : odds_argument(options.require);
  const Statements statements = night_statements(options, terminal);
  const Statements what_ifs = read_statements(options.what_ifs, "--if", options, terminal);
  const ForecastRun run = run_forecast(with_what_ifs(statements, what_ifs), settings, options, terminal);

  std::optional<ForecastRun> base;
  if (!what_ifs.empty()) base = run_forecast(statements, settings, options, terminal);
  // Nothing is known of a deadline that cannot be read.
  const bool met = options.require.empty() ||
                   (meets(run.odds, required) &&
                    std::ranges::count(run.unseen, OmissionKind::deadline, &Omission::kind) == 0);

  const auto write = [&](JsonWriter& json) {
    write_forecast(json.field("runs", settings.runs).field("seed", settings.seed), run);
    json.field_if(!options.require.empty(), "requirement_met", met).key("base");
    base ? json.object([&] { write_forecast(json, *base); }) : json.value(std::nullopt);
  };
  const auto print = [&](Output& out) {
    out.line(fmt::format("{} from {}, seed {}{}", counted(settings.runs, "run"), time_text(run.start),
                         settings.seed, base ? ": the what-if, against the same runs without it" : ""),
             Style::strong);
    print_forecast(out, run, base ? &*base : nullptr, options.count.value_or(10));
    if (!options.require.empty() || !run.unseen.empty()) out.line();
    if (!options.require.empty())
      out.line(
          fmt::format("The required {} is {}.", percent_text(share_of(required)), met ? "met" : "not met"),
          met ? Style::good : Style::bad);
  };
  give_answer(run.unseen, options, terminal, write, print);
  return strictly(met ? Exit::fine : Exit::no, run.unseen, options);
}

}  // namespace djc
