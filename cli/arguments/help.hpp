#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The man page and the completion are made from the help, so its layout must not vary with CLI11's version.
class HelpFormatter final : public CLI::FormatterBase {
 public:
  std::string make_help(const CLI::App* app, std::string /*name*/,
                        CLI::AppFormatMode /*mode*/) const override {
    std::string help = fmt::format("{}\nUsage: {}\n", app->get_description(), usage_of(*app));
    help += section("Positionals", app->get_options(&CLI::Option::get_positional));
    for (const std::string& group : app->get_groups()) {
      help += section(group == app->get_help_ptr()->get_group() ? "Options" : group,
                      app->get_options([&](const CLI::Option* option) {
                        return option->nonpositional() && option->get_group() == group;
                      }));
    }
    std::string task;
    for (const CLI::App* command : app->get_subcommands(nullptr)) {
      if (command->get_group() != task) help += fmt::format("\n{}:\n", task = command->get_group());
      help += row(command->get_name(), command->get_description(), command_width);
    }
    return fmt::format("{}\n{}\n", help, app->get_footer());
  }

 private:
  static constexpr std::size_t option_width = 28;
  static constexpr std::size_t command_width = 10;

  static std::string usage_of(const CLI::App& app) {
    if (app.get_parent() == nullptr) return "djc COMMAND [OPTIONS]";
    std::string usage = fmt::format("djc {} [OPTIONS]", app.get_name());
    for (const CLI::Option* option : app.get_options(&CLI::Option::get_positional)) {
      const std::string name = option->get_name(true) + (option->get_expected_max() > 1 ? "..." : "");
      usage += option->get_required() ? ' ' + name : " [" + name + ']';
    }
    return usage;
  }

  static std::string section(const std::string& title, const std::vector<const CLI::Option*>& options) {
    std::string rows;
    for (const CLI::Option* option : options) {
      std::vector<std::string> names;
      for (const std::string& name : option->get_snames()) names.push_back('-' + name);
      for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
      rows += row(option->get_positional()
                      ? option->get_name(true)
                      : fmt::format("{} {}", fmt::join(names, ","), option->get_option_text()),
                  option->get_description(), option_width);
    }
    return rows.empty() ? "" : fmt::format("\n{}:\n{}", title, rows);
  }

  static std::string row(std::string name, const std::string& meaning, std::size_t width) {
    if (name.ends_with(' ')) name.pop_back();
    if (name.size() + 2 > width) return fmt::format("  {}\n  {:{}}{}\n", name, "", width, meaning);
    return fmt::format("  {:{}}{}\n", name, width, meaning);
  }
};

}  // namespace djc
