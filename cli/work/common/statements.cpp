#include "cli/work/common/statements.hpp"

#include <algorithm>
#include <ctime>
#include <utility>

#include "parser/scenario/scenario_reader.hpp"
#include "parser/text/byte_source.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/time.hpp"

namespace djc {
namespace {

Time wall_clock() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return Time(Duration(now + local.tm_gmtoff));
}

Statements read_or_report(LineReader lines, const Encoding& encoding, Observer& observer) {
  Scenario scenario = read_scenario(std::move(lines), wall_clock, encoding);
  for (const Finding& finding : scenario.findings) observer.on_finding(finding);
  if (std::ranges::count(scenario.findings, Severity::error, &Finding::severity) > 0) throw Reported();
  return std::move(scenario.statements);
}

}  // namespace

Statements read_scenario_file(const std::string& path, const Encoding& encoding, Observer& observer) {
  return read_or_report(open_text(path, encoding), encoding, observer);
}

Statements read_statements(const std::vector<std::string>& arguments, const std::string& origin,
                           const Encoding& encoding, Observer& observer) {
  if (arguments == std::vector<std::string>{"-"}) return read_scenario_file("-", encoding, observer);
  std::string text;
  for (const std::string& lines : arguments) text.append(lines).append(lines.ends_with('\n') ? "" : "\n");
  return read_or_report(LineReader(bytes_of(std::move(text)), origin), encoding, observer);
}

std::vector<Deck> decks_of(const std::vector<std::string>& paths) {
  std::vector<Deck> decks;
  for (const std::string& path : paths) {
    if (is_scenario_path(path))
      throw Error(path + " is a scenario, not JCL", "run it with `djc replay`, with no JCL files beside it");
    if (const std::string cause = why_unreadable(path); !cause.empty()) {
      throw Error(fmt::format("cannot read {}: {}", path, cause), "check the path and its permissions");
    }
    decks.push_back({path});
  }
  return decks;
}

Statement submit_statement(const std::vector<std::string>& paths) {
  std::string text = "submit";
  for (const std::string& path : paths) text += ' ' + path_word(path);
  return {.actions = {Submit{decks_of(paths)}}, .file = "<command>", .line = 1, .text = std::move(text)};
}

Statement run_statement() { return {.actions = {RunToEnd()}, .file = "<command>", .line = 1, .text = "run"}; }

Statements night_statements(const std::vector<std::string>& paths, const ReadSettings& input,
                            Observer& observer) {
  Statements statements = input.setup;
  for (const std::string& path : paths)
    append(statements, is_scenario_path(path) ? read_scenario_file(path, input.encoding, observer)
                                              : Statements{submit_statement({path})});
  return statements;
}

Error no_job_in(const std::vector<std::string>& paths) {
  return Error(fmt::format("there is no job in {}", some_of(paths)),
               "a job begins with //NAME JOB in column 1; a scenario's name ends in .scn");
}

std::string path_word(const std::string& path) {
  if (path.find_first_of(" \t'\"#<") == std::string::npos) return path;
  const char quote = path.find('"') == std::string::npos ? '"' : '\'';
  return quote + path + quote;
}

}  // namespace djc
