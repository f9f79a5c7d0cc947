#pragma once

#include <string>
#include <vector>

#include "cli/work/common/observer.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"

// Turns the paths and the statements that a user gives into the engine's statements.

namespace djc {

using Statements = std::vector<Statement>;

/// How JCL is to be read, from the project and the options.
struct ReadSettings {
  Statements setup{};  ///< The clock, the site, the libraries and the like, to be applied before all else.
  Encoding encoding{};
  std::vector<std::string> exclusions{};  ///< Patterns for the files that are left out.
  std::vector<std::string> disabled_rules{};
  Nights nights{};
  std::string project_file{};           ///< Empty if there is none.
  std::vector<std::string> includes{};  ///< The files that it names, whose statements are in `setup`.
  std::string night{};                  ///< The one that the user has named, if any.
};

/// An error that stops a job cannot be disabled.
bool is_reported(const Finding& finding, const std::vector<std::string>& disabled_rules);

// These give the observer every bad line, and then throw Reported.

Statements read_scenario_file(const std::string& path, const ReadSettings& input, Observer& observer);
/// Each argument is one or more lines. `origin` stands for the file's name in messages.
Statements read_statements(const std::vector<std::string>& arguments, const std::string& origin,
                           const ReadSettings& input, Observer& observer);

/// For --if on a command that runs no night. Throws Error unless they are `job`, `program` and `assume`
/// lines.
Statements read_script_lines(const std::vector<std::string>& arguments, const ReadSettings& input,
                             Observer& observer);
/// The same for one line that stands for that line of a file.
Statements read_statement_at(const std::string& text, const std::string& file, std::uint32_t line,
                             const ReadSettings& input, Observer& observer);

/// Refuses a scenario. A path may have wildcards.
std::vector<Deck> decks_of(const std::vector<std::string>& paths);
/// With no path it submits the night that the user has named, or else that of the clock's date. Throws Error
/// if there is none, or if there are both paths and a night.
Statement submit_statement(const std::vector<std::string>& paths, const ReadSettings& input);
Statement run_statement();
/// The set-up; and then, in the order of the paths, each scenario's statements and a submit of all else. A
/// named night comes last, and so does that of the calendar if there is no path.
Statements night_statements(const std::vector<std::string>& paths, const ReadSettings& input,
                            Observer& observer);

inline void append(Statements& statements, const Statements& more) {
  statements.insert(statements.end(), more.begin(), more.end());
}

/// For a command that has named no night.
void note_chosen_night(const Night& night, Date date, Observer& observer);
Error no_job_in(const std::vector<std::string>& paths);

}  // namespace djc
