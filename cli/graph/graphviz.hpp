#pragma once

#include <string>
#include <vector>

#include "scheduler/model/name.hpp"

namespace djc {

/// False if djc was built without Graphviz, or its library is not installed.
bool has_graphviz();

/// Lays out DOT once, and renders it in each of these formats of Graphviz. Throws Error.
std::vector<std::string> run_graphviz(const std::string& dot, const std::vector<const char*>& formats);

}  // namespace djc
