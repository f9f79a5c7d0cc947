#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {

/// "in nights daily and monthend"
std::string nights_text(const std::vector<std::string>& nights);
/// Why other nights forbid its fix.
std::string objection_text(const Finding& finding);
/// The message, the detail and the help, a line for each.
std::string whole_message(const Finding& finding);

std::string percent_encoded(std::string_view text, const std::function<bool(char)>& is_safe);

/// A finding that marks the whole statement.
Finding finding_on(const Statement& statement, std::string rule, std::string message, std::string help = {});

}  // namespace djc
