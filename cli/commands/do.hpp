#pragma once

#include <string>
#include <vector>

#include "cli/arguments/shared_options.hpp"
#include "cli/arguments/usage.hpp"
#include "cli/terminal/exit.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

struct DoOptions {
  void declare(Usage& usage);

  std::vector<std::string> statements{};
  StoreOptions store{};
  InputOptions input{};
  AnswerOptions answer{};
  bool quiet = false;
  bool at_prompt = false;  ///< The statements were typed at the console.
};

Exit execute_do(const DoOptions& options, Terminal& terminal);

}  // namespace djc
