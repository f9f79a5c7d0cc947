#pragma once

#include <string>
#include <string_view>

#include "scheduler/model/name.hpp"
#include "scheduler/state/state.hpp"
#include "store/history.hpp"

namespace djc {

/// `statement <<END`, the text, and a closing word that the text does not hold.
std::string with_lines(std::string_view statement, const std::string& text);

/// The lines that say it again, with no other file.
std::string scenario_lines(const AppliedStatement& applied);

/// An `expect` line for each job and each NETID, as they are now.
std::string expectations_of(const State& state);

}  // namespace djc
