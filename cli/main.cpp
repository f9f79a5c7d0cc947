#include <csignal>
#include <exception>

#include "cli/commands/commands.hpp"
#include "cli/commands/failure.hpp"
#include "scheduler/model/name.hpp"

int main(int argc, char** argv) {
  // A file that outgrows its quota is then an error like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    djc::Terminal terminal;
    const auto work = [&] { return djc::run_command({argv + 1, argv + argc}, terminal); };
    return static_cast<int>(djc::run_and_print_errors(work, terminal));
  } catch (const std::exception&) {
    // Even the report could not be written.
    return static_cast<int>(djc::Exit::cannot);
  }
}
