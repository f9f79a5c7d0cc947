#pragma once

#include <string>
#include <string_view>

#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

// A diagram in the languages of other tools. Users' text cannot be taken for their syntax.

std::string dot_of(const Diagram& diagram, Name home);
std::string mermaid_of(const Diagram& diagram, Name home);

/// For HTML, and for Graphviz's labels.
std::string with_entities(std::string_view text);

}  // namespace djc
