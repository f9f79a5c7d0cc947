
#include <exception>

#include "cli/commands/commands.hpp"
#include "cli/commands/failure.hpp"
#include "scheduler/model/name.hpp"
#include "system/process.hpp"

int main(int argc, char** argv) {
  try {
    djc::Terminal terminal;
    const auto work = [&] { return djc::run_command(djc::start_process(argc, argv), terminal); };
    return static_cast<int>(djc::run_and_print_errors(work, terminal));
  } catch (const std::exception&) {
    // Even the report could not be written.
    return static_cast<int>(djc::Exit::cannot);
  }
}
