#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace djc {

/// Prepares the program's signals and streams. Gives its arguments in UTF-8, without its own name.
std::vector<std::string> start_process(int argc, char** argv);
unsigned long process_number();
std::optional<std::string> environment_variable(const std::string& name);
/// The time since 1970 that a clock on the wall shows.
std::chrono::seconds local_time_now();
/// A hint for a large array. A system may ignore it.
void prefer_huge_pages(void* start, std::size_t bytes);

struct ProgramCall {
  std::vector<std::string> words;  ///< The first is the program, which is looked for on the PATH.
  std::pair<std::string, std::string> variable;  ///< It is added to the environment.
  std::string output_file;
  std::string errors_file;
};

/// Runs it with no shell, and says whether it succeeded. Throws std::system_error if it cannot be started.
bool run_program(const ProgramCall& call);

}  // namespace djc
