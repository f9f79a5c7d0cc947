#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "cli/arguments/usage.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// One of djc's commands.
struct Subcommand {
  /// Throws Error or Reported if it cannot do its job.
  using Run = std::function<Exit(Terminal&)>;

  /// `Options` has a method `declare(Usage&)`.
  template <typename Options>
  Subcommand(std::string its_name, std::string its_summary, std::string its_example,
             Exit (*run)(const Options&, Terminal&))
      : name(std::move(its_name)),
        summary(std::move(its_summary)),
        example(std::move(its_example)),
        declare([run](Usage& usage) -> Run {
          const auto options = std::make_shared<Options>();
          options->declare(usage);
          return [run, options](Terminal& terminal) { return run(*options, terminal); };
        }) {}

  std::string name;
  std::string summary;
  std::string example;
  std::string task;  ///< The heading that it has in the help.
  /// Adds its arguments, and gives what runs it once they have been parsed.
  std::function<Run(Usage&)> declare;
};

}  // namespace djc
