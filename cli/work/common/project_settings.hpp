#pragma once

#include <string>

#include "cli/work/common/observer.hpp"
#include "cli/work/common/statements.hpp"

namespace djc {

/// What a project file says. `encoding` and `has_site` tell of the options that outrank it. The observer gets
/// each fault, and then this throws Reported.
ReadSettings read_project_settings(const std::string& file, const Encoding& encoding, bool has_site,
                                   Observer& observer);

/// Whether a statement of the project is not for this state of a store that has been used: the store has it
/// already, or has something that outranks it.
bool is_settled_in_store(const Statement& statement, const State& state);

/// The variables and the site's keywords that the statements set.
Dialect dialect_of(const Statements& statements);

}  // namespace djc
