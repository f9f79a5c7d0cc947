#include "cli/arguments/shared_options.hpp"

#include <algorithm>
#include <cstdlib>
#include <thread>

#include "cli/arguments/values.hpp"
#include "parser/text/code_page.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/catalog.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string library_statement(const std::string& option) {
  const std::size_t equals = option.find('=');
  if (equals == std::string::npos || is_folder(option))
    return fmt::format("library {} {}", any_library, path_word(option));
  return fmt::format("library {} {}", option.substr(0, equals), path_word(option.substr(equals + 1)));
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

void AnswerOptions::declare(Usage& usage, const std::string& strict_help) {
  declare_json(usage, json);
  usage.flag("--strict", strict, strict_help);
}

void StoreOptions::declare(Usage& usage, const std::string& help) { usage.text("--db", "FILE", db, help); }

std::string StoreOptions::path() const {
  if (!db.empty()) return db;
  const char* from_environment = std::getenv("DJC_DB");
  return from_environment != nullptr && *from_environment != '\0' ? from_environment : "djc.db";
}

void InputOptions::declare(Usage& usage) {
  usage.text("--site", "FILE", site, "The site's JES3 initialization statements");
  usage.list("--library", "[DSN=]FOLDER", libraries, "A folder of procedures and INCLUDE members");
  declare_encoding(usage, encoding);
  usage.choice("--dateform", date_form, "How dates are written in Processes");
  usage.choice("--reader", reader, "Only an internal reader acts on /*EOF and /*DEL");
}

void InputOptions::declare_with_clock(Usage& usage) {
  usage.text("--clock", "TIME", clock, "When the clock starts: '2026-01-05 22:00', or now");
  declare(usage);
}

ReadSettings InputOptions::read(Observer& observer) const {
  ReadSettings input{{}, encoding};
  const auto add = [&](const std::string& flag, const std::string& text) {
    append(input.setup, read_statements({text}, flag, encoding, observer));
  };
  if (!clock.empty()) add("--clock", "clock " + clock);
  if (!site.empty()) add("--site", "site " + path_word(site));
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
  usage.list("PATH", "", paths, "Scenarios and JCL, in order; with none, djc uses the store")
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
