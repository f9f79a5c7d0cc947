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

/// How JCL is to be read.
struct ReadSettings {
  Statements setup{};  ///< The clock, the site, the libraries and the like, to be applied before all else.
  Encoding encoding{};
};

// These give the observer every bad line, and then throw Reported.

Statements read_scenario_file(const std::string& path, const Encoding& encoding, Observer& observer);
/// Each argument is one or more lines. `origin` stands for the file's name in messages.
Statements read_statements(const std::vector<std::string>& arguments, const std::string& origin,
                           const Encoding& encoding, Observer& observer);

/// Refuses a scenario.
std::vector<Deck> decks_of(const std::vector<std::string>& paths);
Statement submit_statement(const std::vector<std::string>& paths);
Statement run_statement();
/// The set-up; and then, in the order of the paths, each scenario's statements and a submit of all else.
Statements night_statements(const std::vector<std::string>& paths, const ReadSettings& input,
                            Observer& observer);

inline void append(Statements& statements, const Statements& more) {
  statements.insert(statements.end(), more.begin(), more.end());
}

Error no_job_in(const std::vector<std::string>& paths);

/// The path as one word of a statement.
std::string path_word(const std::string& path);

}  // namespace djc
