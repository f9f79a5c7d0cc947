#include "cli/work/common/statements.hpp"

#include <algorithm>
#include <ctime>
#include <utility>

#include "parser/scenario/file_statements.hpp"
#include "parser/scenario/scenario_reader.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/paths.hpp"
#include "parser/tokens/tokens.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/time.hpp"
#include "system/process.hpp"

namespace djc {
namespace {

Time wall_clock() { return Time(local_time_now()); }

Statement night_statement(const ReadSettings& input) try {
  if (input.nights.empty() && input.night.empty())
    throw Error("no path is given, and there is no project with a night",
                "name the JCL files or folders; or write a djc.toml, with `djc init`");
  const std::string text = input.night.empty() ? "night" : "night " + as_word(input.night);
  Tokens tokens(text);
  const Token& verb = tokens.take("night");
  return {.actions = {take_night(verb, tokens, input.nights)}, .file = "<command>", .line = 1, .text = text};
} catch (const BadLine& bad) {
  throw Error(bad.cause, bad.remedy);
}

Statements read_or_report(LineReader lines, const ReadSettings& input, Observer& observer) {
  Scenario scenario = read_scenario(std::move(lines), wall_clock, input.encoding, input.nights);
  for (const Finding& finding : scenario.findings) observer.on_finding(finding);
  if (std::ranges::count(scenario.findings, Severity::error, &Finding::severity) > 0) throw Reported();
  return std::move(scenario.statements);
}

}  // namespace

bool is_reported(const Finding& finding, const std::vector<std::string>& disabled_rules) {
  return (finding.severity == Severity::error && !finding.is_simulated) ||
         std::ranges::count(disabled_rules, finding.rule) == 0;
}

Statements read_scenario_file(const std::string& path, const ReadSettings& input, Observer& observer) {
  return read_or_report(open_text(path, input.encoding), input, observer);
}

Statements read_statements(const std::vector<std::string>& arguments, const std::string& origin,
                           const ReadSettings& input, Observer& observer) {
  if (arguments == std::vector<std::string>{"-"}) return read_scenario_file("-", input, observer);
  std::string text;
  for (const std::string& lines : arguments) text.append(lines).append(lines.ends_with('\n') ? "" : "\n");
  return read_or_report(LineReader(bytes_of(std::move(text)), origin), input, observer);
}

Statements read_script_lines(const std::vector<std::string>& arguments, const ReadSettings& input,
                             Observer& observer) {
  Statements lines = read_statements(arguments, "--if", input, observer);
  for (Statement& line : lines) {
    if (line.actions.size() != 1 || !(std::holds_alternative<ScriptLine>(line.actions.front()) ||
                                      std::holds_alternative<Assume>(line.actions.front())))
      throw Error(fmt::format("this command runs no night, so it cannot take `{}`", line.text),
                  "give only `job`, `program` and `assume` lines");
    // No job starts, so none of them could be said to have an effect.
    line.from_project = true;
  }
  return lines;
}

Statements read_statement_at(const std::string& text, const std::string& file, std::uint32_t line,
                             const ReadSettings& input, Observer& observer) {
  Statements statements = read_or_report(LineReader(bytes_of(text), "<project>", line), input, observer);
  for (Statement& statement : statements) statement.file = file;
  return statements;
}

std::vector<Deck> decks_of(const std::vector<std::string>& paths) {
  std::vector<Deck> decks;
  for (const std::string& typed : paths) {
    for (const std::string& path : paths_matching(typed)) {
      if (is_scenario_path(path))
        throw Error(path + " is a scenario, not JCL",
                    "run it with `djc replay`, with no JCL files beside it");
      if (const std::string cause = why_unreadable(path); !cause.empty()) {
        throw unreadable_file(path, cause);
      }
      decks.push_back({path});
    }
  }
  return decks;
}

Statement submit_statement(const std::vector<std::string>& paths, const ReadSettings& input) {
  if (paths.empty()) return night_statement(input);
  if (!input.night.empty()) throw Error("--night and a path both say what to read", "leave out one of them");
  std::string text = "submit";
  for (const std::string& path : paths) text += ' ' + as_word(path);
  return {.actions = {Submit{decks_of(paths)}}, .file = "<command>", .line = 1, .text = std::move(text)};
}

Statement run_statement() { return {.actions = {RunToEnd()}, .file = "<command>", .line = 1, .text = "run"}; }

Statements night_statements(const std::vector<std::string>& paths, const ReadSettings& input,
                            Observer& observer) {
  Statements statements = input.setup;
  // P8: JCL that is submitted together is read together.
  for (auto first = paths.begin(); first != paths.end();) {
    const auto end = std::max(std::find_if(first, paths.end(), is_scenario_path), first + 1);
    append(statements, is_scenario_path(*first) ? read_scenario_file(*first, input, observer)
                                                : Statements{submit_statement({first, end}, {})});
    first = end;
  }
  if (paths.empty() || !input.night.empty()) statements.push_back(night_statement(input));
  return statements;
}

void note_chosen_night(const Night& night, Date date, Observer& observer) {
  observer.on_note(fmt::format("this is night {}, because the clock's date is {}; --night names another",
                               night.name, date_text(date)));
}

Error no_job_in(const std::vector<std::string>& paths) {
  return Error(fmt::format("there is no job in {}", paths.empty() ? "the night" : some_of(paths)),
               "a job begins with //NAME JOB in column 1; a scenario's name ends in .scn");
}

}  // namespace djc
