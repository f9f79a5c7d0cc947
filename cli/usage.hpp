#pragma once

#include <charconv>
#include <map>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>
#include <fmt/ranges.h>

#include "cli/options.hpp"

namespace djc {

inline constexpr const char* edits_group = "Edits, made in the order given";

// CLI11 reads `[a,b]` as a list, and has a meaning for `{}`, `%%` and `++`. So such an argument is given a
// last character that no real one can hold, which is taken off again when it is stored.

inline std::string shielded(std::string argument) {
  if (argument.ends_with(']') || argument.ends_with("{}") || argument.ends_with("%%") || argument == "++")
    argument += '\0';
  return argument;
}

inline std::string unshielded(std::string argument) {
  std::erase(argument, '\0');
  return argument;
}

inline std::vector<Edit> edits_of(const CLI::App& command) {
  std::vector<Edit> edits;
  std::map<const CLI::Option*, std::size_t> taken;
  for (const CLI::Option* option : command.parse_order()) {
    if (option->get_group() != edits_group) continue;
    const std::size_t word = taken[option]++;
    if (word % static_cast<std::size_t>(std::max(option->get_type_size(), 1)) == 0)
      edits.push_back({option->get_name(), {}});
    edits.back().words.push_back(unshielded(option->results().at(word)));
  }
  return edits;
}

/// What one command takes. Each method adds an argument.
class Usage {
 public:
  Usage(CLI::App& app, Options& options) : app_(app), options_(options) {}

  Usage& paths(const std::string& help) { return with(add_list("PATH", options_.paths, help)->required()); }
  Usage& paths_or_db() {
    CLI::Option* paths =
        add_list("PATH", options_.paths, "Scenarios and JCL, in order; with none, the store");
    db();
    return with(paths->excludes("--db")).clock().input();
  }
  Usage& chance() {
    number("--runs", options_.runs, "How many nights to draw (default 10000)");
    number("--seed", options_.seed, "The same seed gives the same answer (default 1)");
    number("--threads", options_.threads, "By default, one for each core");
    return value("--rerun-after", "DURATION", options_.rerun_after,
                 "An operator resubmits each job so long after it abends");
  }
  Usage& job() { return with(add_text("JOB", options_.job, "A number, NAME or NET.NAME")->required()); }
  Usage& statements() {
    return with(
        add_list("STATEMENT", options_.statements, "Scenario statements; - reads them from standard input")
            ->required());
  }
  Usage& db(const std::string& help = "The store; else $DJC_DB, else djc.db") {
    return value("--db", "FILE", options_.db, help);
  }
  Usage& from() {
    repeated("--from", "PATH", options_.from, "Ask about JCL or a scenario, in place of the store");
    app_.get_option("--from")->excludes("--db");
    return clock().input();
  }

  Usage& encoding() {
    return value("--encoding", "NAME", options_.encoding,
                 "The code page of files that are not Unicode, such as 1047");
  }

  Usage& strict(const std::string& help = "Exit with 1 if something that looks like JCL went unread") {
    return flag("--strict", options_.strict, help);
  }

  Usage& input() {
    value("--site", "FILE", options_.site, "The site's JES3 initialization statements");
    repeated("--library", "[DSN=]FOLDER", options_.libraries, "Where procedures and INCLUDE members are");
    encoding();
    choice("--dateform", options_.date_form, {"MDY", "DMY", "YMD", "YDM"},
           "How dates are written in Processes");
    return choice("--reader", options_.reader, {"internal", "card"},
                  "Only an internal reader acts on /*EOF and /*DEL");
  }

  Usage& choice(const std::string& name, std::string& target, const std::vector<std::string>& choices,
                const std::string& help) {
    return with(add_text(name, target, help)
                    ->check(CLI::IsMember(choices))
                    ->option_text(fmt::format("{{{}}}", fmt::join(choices, ","))));
  }

  Usage& flag(const std::string& name, bool& target, const std::string& help) {
    return with(app_.add_flag(name, target, help));
  }
  Usage& disable() {
    repeated("--disable", "RULE", options_.disabled, "Do not report this rule");
    return with(app_.get_option("--disable")->delimiter(','));
  }
  /// `words` names what follows the flag.
  Usage& edit(const std::string& name, const std::vector<std::string>& words, const std::string& help) {
    if (words.empty()) return with(app_.add_flag(name)->description(help)->group(edits_group));
    CLI::Option* option = app_.add_option(name)
                              ->description(help)
                              ->group(edits_group)
                              ->type_size(static_cast<int>(words.size()));
    return with(
        option->option_text(fmt::format("{}", fmt::join(words, " ")))->allow_extra_args(false)->take_all());
  }

  Usage& no_json() {
    app_.remove_option(app_.get_option("--json"));
    return *this;
  }

  Usage& clock() {
    return value("--clock", "TIME", options_.clock, "Where the clock starts: '2026-01-05 22:00', or now");
  }
  Usage& what_ifs(const std::string& help) { return repeated("--if", "STATEMENT", options_.what_ifs, help); }
  Usage& net() { return value("--net", "ID", options_.net, "Only this network"); }
  Usage& only_job() {
    return value("--job", "JOB", options_.job, "Only this job: a number, NAME or NET.NAME");
  }
  Usage& count(const std::string& help) { return number("-n", options_.count, help); }
  Usage& number(const std::string& name, std::optional<std::size_t>& target, const std::string& help) {
    const auto store = [name, &target](const CLI::results_t& given) {
      target = whole_number(name, unshielded(given.front()));
      return true;
    };
    return with(app_.add_option(name, store, help)->option_text("N"));
  }
  Usage& quiet(const std::string& help) { return flag("-q,--quiet", options_.quiet, help); }

  Usage& value(const std::string& name, const std::string& type, std::string& target,
               const std::string& help) {
    return with(add_text(name, target, help)->option_text(type));
  }
  Usage& repeated(const std::string& name, const std::string& type, std::vector<std::string>& target,
                  const std::string& help) {
    return with(add_list(name, target, help + "; repeatable")->option_text(type)->allow_extra_args(false));
  }

 private:
  /// CLI11 would take a leading zero for octal.
  static std::size_t whole_number(const std::string& name, const std::string& text) {
    std::size_t number = 0;
    const auto [stop, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (failure == std::errc::result_out_of_range)
      throw CLI::ValidationError(name, "this number is too large");
    if (failure != std::errc() || stop != text.data() + text.size())
      throw CLI::ValidationError(name, "give a whole number");
    return number;
  }

  /// An empty value is nearly always a shell variable that was not set, and must not pass for no option at
  /// all.
  CLI::Option* add_text(const std::string& name, std::string& target, const std::string& help) {
    const auto store = [name, &target](const CLI::results_t& given) {
      target = unshielded(given.front());
      if (target.empty()) throw CLI::ValidationError(name, "its value is empty");
      return true;
    };
    return app_.add_option(name, store, help);
  }

  CLI::Option* add_list(const std::string& name, std::vector<std::string>& target, const std::string& help) {
    const auto store = [&target](const CLI::results_t& given) {
      std::ranges::transform(given, std::back_inserter(target), unshielded);
      return true;
    };
    return app_.add_option(name, store, help)->expected(1, -1)->allow_extra_args();
  }

  Usage& with(const CLI::Option* /*added*/) { return *this; }

  CLI::App& app_;
  Options& options_;
};

}  // namespace djc
