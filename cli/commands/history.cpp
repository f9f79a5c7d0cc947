#include "cli/commands/closing.hpp"
#include "cli/commands/commands.hpp"
#include "cli/json/writer.hpp"
#include "cli/session/arguments.hpp"
#include "cli/text/findings.hpp"
#include "parser/deck/deck_reader.hpp"
#include "parser/logs/log_reader.hpp"
#include "parser/logs/quoted_log.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/analysis/run_times.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string job_line(Name job, const JobHistory& history) {
  return fmt::format("job {} runs {}..{}..{} fails {:.3g}%", job, duration_text(history.spread.low),
                     duration_text(history.spread.usual()), duration_text(history.spread.high),
                     100 * share_of(history.fails));
}

void print_history(Output& out, const RunTimes& times, const LogReader& logs) {
  out.line(fmt::format("# From {} of {}.", counted(times.runs, "run"), counted(times.jobs.size(), "job")),
           Style::faint);
  const auto passed_over = [&](std::size_t count, std::string_view noun, std::string_view why) {
    if (count > 0) out.line(fmt::format("# Passed over: {} {}.", counted(count, noun), why), Style::faint);
  };
  passed_over(times.starts_without_end, "start", "with no end");
  passed_over(times.ends_without_start, "end", "with no start");
  passed_over(times.repeats, "message", "seen already");
  passed_over(logs.not_batch, "message", "of started tasks and TSO users");
  passed_over(logs.unreadable, "message", "with no time or no job");
  for (const auto& [job, count] : times.not_run) {
    out.line(fmt::format("# {} was not run {}, for a JCL error; {}.", job, counted(count, "time"),
                         times.jobs.contains(job) ? "that counts as failing" : "it has no run time"),
             Style::faint);
  }
  for (const auto& [job, history] : times.jobs) out.line(job_line(job, history));
}

void write_history(JsonWriter& json, const RunTimes& times, const LogReader& logs) {
  json.field("runs", times.runs).key("jobs").objects(times.jobs, [&](const auto& item) {
    const auto& [job, history] = item;
    json.field("name", job).field("runs", history.runs).field("low_seconds", history.spread.low.count());
    json.field("likely_seconds", history.spread.usual().count())
        .field("high_seconds", history.spread.high.count());
    json.field("p_fails", share_of(history.fails)).field("statement", job_line(job, history));
  });
  json.key("not_run").objects(
      times.not_run, [&](const auto& item) { json.field("name", item.first).field("times", item.second); });
  json.key("passed_over").object([&] {
    json.field("starts_without_end", times.starts_without_end)
        .field("ends_without_start", times.ends_without_start);
    json.field("repeats", times.repeats)
        .field("not_batch", logs.not_batch)
        .field("unreadable", logs.unreadable);
  });
}

}  // namespace

Exit history_command(const Options& options, Terminal& terminal) {
  constexpr const char* known =
      "djc reads IEF403I, IEF404I, IEF450I, IEF453I, IEFC452I, IAT2000, $HASP373 and $HASP395";
  LogReader logs;
  std::vector<std::string> silent;
  std::vector<std::string> others;
  bool any = false;
  for (const Deck& deck : decks_of(options.paths)) {
    for (const std::string& path : members_of(deck.path, &others)) {
      try {
        logs.read({unquoted_log(text_in(open_file(path), path, encoding_option(options))), path})
            ? void(any = true)
            : silent.push_back(path);
      } catch (const NotText&) {
        if (path == deck.path) throw;
        silent.push_back(path);
      }
    }
  }
  if (!any) throw Error(fmt::format("there is no known message in {}", some_of(options.paths)), known);
  Omissions unseen;
  for (const std::string& path : silent)
    unseen.push_back(
        {OmissionKind::file, path, 0, "", fmt::format("it has no known message; {}", known), true});
  for (const std::string& path : others) unseen.push_back(unopened_entry(path));
  const RunTimes times = run_times_in(std::move(logs.messages));
  if (options.json) {
    JsonWriter json(terminal.out);
    json.object([&] {
      write_history(json, times, logs);
      write_unseen(json, unseen);
    });
  } else {
    print_history(terminal.out, times, logs);
    print_unseen(terminal.errors(), unseen);
  }
  return strictly(Exit::fine, unseen, options);
}

}  // namespace djc
