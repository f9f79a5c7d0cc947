#include "cli/arguments/shared_options.hpp"

#include <algorithm>
#include <cstdlib>
#include <thread>

#include "cli/arguments/values.hpp"
#include "cli/work/common/project_settings.hpp"
#include "parser/project/project.hpp"
#include "parser/text/code_page.hpp"
#include "parser/text/paths.hpp"
#include "parser/tokens/tokens.hpp"
#include "scheduler/model/catalog.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"
#include "system/process.hpp"

namespace djc {
namespace {

void add_statement(ReadSettings& input, const std::string& flag, const std::string& text,
                   Observer& observer) {
  append(input.setup, read_statements({text}, flag, input, observer));
}

void declare_reading(Usage& usage, InputOptions& input) {
  usage.text("--site", "FILE", input.site, "The site's JES3 initialization statements");
  usage.list("--library", "[DSN=]FOLDER", input.libraries, "A folder of procedures and INCLUDE members");
  input.members.declare(usage);
  usage.choice("--dateform", input.date_form, "How dates are written in Processes");
  usage.choice("--reader", input.reader, "Only an internal reader acts on /*EOF and /*DEL");
}

std::string library_statement(const std::string& option) {
  const std::size_t equals = option.find('=');
  if (equals == std::string::npos || is_folder(option))
    return fmt::format("library {} {}", any_library, as_word(option));
  return fmt::format("library {} {}", option.substr(0, equals), as_word(option.substr(equals + 1)));
}

}  // namespace

void declare_json(Usage& usage, bool& json) { usage.flag("--json", json, "Print one JSON document"); }

void declare_net(Usage& usage, Name& net) {
  usage.value("--net", "ID", net, net_argument, "Only this network");
}

void declare_encoding(Usage& usage, Encoding& encoding) {
  usage.value(
      "--encoding", "NAME", encoding, [](const std::string& name) { return CodePage(name); },
      "The code page of files that are not Unicode, such as 1047");
}

void declare_each_assumption(Usage& usage, bool& each) {
  usage.flag("--each-assumption", each, "Also say whether the answer depends on a switch of `assume`");
}

void declare_night(Usage& usage, std::string& night) {
  usage.text("--night", "NAME", night, "Read this night of the project");
}

void AnswerOptions::declare(Usage& usage, const std::string& strict_help) {
  declare_json(usage, json);
  usage.flag("--strict", strict, strict_help);
}

void StoreOptions::declare(Usage& usage, const std::string& help) { usage.text("--db", "FILE", db, help); }

std::string StoreOptions::path() const {
  if (!db.empty()) return db;
  if (std::string named = environment_variable("DJC_DB").value_or(""); !named.empty()) return named;
  const std::string here(store_file_name);
  const std::optional<std::string> project = why_unreadable(here).empty() ? std::nullopt : find_project();
  return project ? beside(*project, here) : here;
}

NightSource StoreOptions::source(const std::vector<std::string>& paths, const ReadSettings& input,
                                 Observer& observer) const {
  if (!db.empty() && !input.night.empty())
    throw Error("--night and --db both say what to read", "leave out one of them");
  const bool has_store = !db.empty() || input.nights.empty() || kind_of_file(path()) != FileKind::missing;
  if (paths.empty() && input.night.empty() && has_store) return {paths, path()};
  if (paths.empty() && !input.nights.empty() && has_store != input.night.empty())
    observer.on_note(
        has_store ? fmt::format("because of --night, this is about a new night, and not about the one in {}",
                                path())
                  : fmt::format("there is no store {}, so this is about a new night", path()));
  return {with_scenarios_listed(paths), ""};
}

void MemberOptions::declare(Usage& usage) {
  usage.text("--project", "FILE", project, "The project; by default the nearest djc.toml");
  usage.flag("--no-project", no_project, "Do not use a djc.toml").excludes("--project");
  usage.list("--var", "NAME=VALUE", variables, "The value of a scheduler's or a template's variable");
  usage.list("--site-keyword", "MAIN.KEYWORD", site_keywords,
             "A keyword that the site has added to a JES3 statement");
  usage.list("--exclude", "GLOB", exclusions, "Leave out these files; * also matches /");
  declare_encoding(usage, encoding);
}

ReadSettings MemberOptions::read(Observer& observer, bool has_site) const {
  std::optional<std::string> file = project.empty() && !no_project ? find_project() : std::nullopt;
  if (!project.empty()) file = project_file_at(project);
  ReadSettings input =
      file ? read_project_settings(*file, encoding, has_site, observer) : ReadSettings{.encoding = encoding};
  input.exclusions = exclusions;
  for (const std::string& variable : variables)
    add_statement(input, "--var", "variable " + as_word(variable), observer);
  for (const std::string& keyword : site_keywords)
    add_statement(input, "--site-keyword", "keyword " + as_word(keyword), observer);
  return input;
}

void InputOptions::declare(Usage& usage) {
  declare_night(usage, night);
  declare_reading(usage, *this);
}

void InputOptions::declare_with_clock(Usage& usage) {
  declare_night(usage, night);
  declare_for_statements(usage);
}

void InputOptions::declare_for_statements(Usage& usage) {
  usage.text("--clock", "TIME", clock, "When the clock starts: '2026-01-05 22:00', or now");
  declare_reading(usage, *this);
}

ReadSettings InputOptions::read(Observer& observer) const {
  ReadSettings input = members.read(observer, !site.empty());
  input.night = night;
  const auto add = [&](const std::string& flag, const std::string& text) {
    add_statement(input, flag, text, observer);
  };
  if (!clock.empty()) add("--clock", "clock " + clock);
  if (!site.empty()) add("--site", "site " + as_word(site));
  if (date_form) add("--dateform", fmt::format("dateform {}", *date_form));
  if (reader) add("--reader", fmt::format("reader {}", *reader));
  for (const std::string& library : libraries) add("--library", library_statement(library));
  return input;
}

void StateOptions::declare(Usage& usage) {
  store.declare(usage);
  usage.list("--from", "PATH", from, "Ask about JCL or a scenario, and not the store").excludes("--db");
  input.declare_with_clock(usage);
}

void StateOptions::declare_with_what_ifs(Usage& usage) {
  declare(usage);
  usage.list("--if", "STATEMENT", what_ifs, "A what-if; the store does not change");
}

void NightOptions::declare(Usage& usage) {
  store.declare(usage);
  usage
      .list("PATH", "", paths,
            "Scenarios and JCL, in order; with none, the store, or else a night of the project")
      .excludes("--db");
  input.declare_with_clock(usage);
}

void ChanceOptions::declare(Usage& usage) {
  usage.number("--runs", runs, "How many times to simulate the night (default 10000)");
  usage.number("--seed", seed, "The same seed gives the same answer (default 1)");
  usage.number("--threads", threads, "How many threads to use (default: one for each core)");
  usage.value("--rerun-after", "DURATION", rerun_after, duration_argument,
              "An operator resubmits a job this long after it abends");
}

ForecastSettings ChanceOptions::settings() const {
  constexpr std::size_t most_runs = 100'000'000;
  constexpr std::size_t most_threads = 1024;
  const std::size_t workers = threads.value_or(std::max(std::thread::hardware_concurrency(), 1U));
  if (runs == 0 || runs > most_runs)
    throw Error(fmt::format("--runs cannot be {}", runs), "give 1 to 100000000");
  if (workers == 0 || workers > most_threads)
    throw Error(fmt::format("--threads cannot be {}", workers), "give 1 to 1024");
  return {static_cast<std::int64_t>(runs), seed, std::min(workers, runs), rerun_after};
}

}  // namespace djc
