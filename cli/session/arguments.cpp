#include "cli/session/arguments.hpp"

#include <algorithm>
#include <cstdlib>
#include <ctime>

#include "cli/text/findings.hpp"
#include "parser/scenario/scenario_reader.hpp"
#include "parser/text/paths.hpp"
#include "parser/tokens/claim_reader.hpp"
#include "parser/tokens/literals.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

Time wall_clock() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return Time(Duration(now + local.tm_gmtoff));
}

Statements read_or_report(LineReader lines, const Options& options, Terminal& terminal) {
  Scenario scenario = read_scenario(std::move(lines), wall_clock, encoding_option(options));
  for (const Finding& finding : scenario.findings) print_finding(terminal.errors(), finding);
  if (std::ranges::count(scenario.findings, Severity::error, &Finding::severity) > 0) throw Reported();
  return std::move(scenario.statements);
}

std::string as_word(const std::string& path) {
  if (path.find_first_of(" \t'\"#<") == std::string::npos) return path;
  const char quote = path.find('"') == std::string::npos ? '"' : '\'';
  return quote + path + quote;
}

std::string library_statement(const std::string& option) {
  const std::size_t equals = option.find('=');
  if (equals == std::string::npos || is_folder(option))
    return fmt::format("library {} {}", any_library, as_word(option));
  return fmt::format("library {} {}", option.substr(0, equals), as_word(option.substr(equals + 1)));
}

template <typename Read>
auto argument(Read read) {
  try {
    return read();
  } catch (const BadLine& bad) {
    throw Error(bad.cause, bad.remedy);
  }
}

}  // namespace

Statements read_scenario_file(const std::string& path, const Options& options, Terminal& terminal) {
  return read_or_report(open_text(path, encoding_option(options)), options, terminal);
}

Statements read_statements(const std::vector<std::string>& arguments, const std::string& origin,
                           const Options& options, Terminal& terminal) {
  if (arguments == std::vector<std::string>{"-"}) return read_scenario_file("-", options, terminal);
  std::string text;
  for (const std::string& lines : arguments) text.append(lines).append(lines.ends_with('\n') ? "" : "\n");
  return read_or_report(LineReader(bytes_of(std::move(text)), origin), options, terminal);
}

Statements setup_statements(const Options& options, Terminal& terminal) {
  Statements statements;
  const auto add = [&](const std::string& flag, const std::string& text) {
    append(statements, read_statements({text}, flag, options, terminal));
  };
  if (!options.clock.empty()) add("--clock", "clock " + options.clock);
  if (!options.site.empty()) add("--site", "site " + as_word(options.site));
  if (!options.date_form.empty()) add("--dateform", "dateform " + options.date_form);
  if (!options.reader.empty()) add("--reader", "reader " + options.reader);
  for (const std::string& library : options.libraries) add("--library", library_statement(library));
  return statements;
}

Encoding encoding_option(const Options& options) {
  return options.encoding.empty() ? Encoding() : CodePage(options.encoding);
}

std::vector<Deck> decks_of(const std::vector<std::string>& paths) {
  std::vector<Deck> decks;
  for (const std::string& path : paths) {
    if (is_scenario_path(path))
      throw Error(path + " is a scenario, not JCL", "run it with `djc replay`, apart from JCL");
    if (const std::string cause = why_unreadable(path); !cause.empty()) {
      throw Error(fmt::format("cannot read {}: {}", path, cause), "check the path and its permissions");
    }
    decks.push_back({path});
  }
  return decks;
}

Statement submit_statement(const std::vector<std::string>& paths) {
  std::string text = "submit";
  for (const std::string& path : paths) text += ' ' + as_word(path);
  return {.actions = {Submit{decks_of(paths)}}, .file = "<command>", .line = 1, .text = std::move(text)};
}

Statement run_statement() { return {.actions = {RunToEnd()}, .file = "<command>", .line = 1, .text = "run"}; }

Statements night_statements(const Options& options, Terminal& terminal) {
  Statements statements = setup_statements(options, terminal);
  for (const std::string& path : options.paths)
    append(statements, is_scenario_path(path) ? read_scenario_file(path, options, terminal)
                                              : Statements{submit_statement({path})});
  return statements;
}

JobRef job_argument(const std::string& text) {
  return argument([&] { return read_job_ref(text); });
}

Claim claim_argument(const std::string& text) {
  return argument([&] { return read_claim(text); });
}

Duration duration_argument(const std::string& text) {
  const std::string with_unit = to_number(text) ? text + 's' : text;
  return argument([&] { return read_duration(with_unit); });
}

Odds odds_argument(const std::string& text) {
  return argument([&] { return read_odds(text); });
}

Name net_option(const Options& options) {
  return options.net.empty() ? Name() : argument([&] { return read_name_literal(options.net, "a network"); });
}

std::string store_path(const Options& options) {
  if (!options.db.empty()) return options.db;
  const char* from_environment = std::getenv("DJC_DB");
  return from_environment != nullptr && *from_environment != '\0' ? from_environment : "djc.db";
}

Error no_job_in(const std::vector<std::string>& paths) {
  return Error(fmt::format("there is no job in {}", some_of(paths)),
               "a job begins with //NAME JOB in column 1; a scenario's name ends in .scn");
}

}  // namespace djc
