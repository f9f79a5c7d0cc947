#pragma once

#include <string>

#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// In a crowded drawing the longest arrows go straight, and may cross boxes. Throws Error.
std::string svg_of(const Diagram& diagram, Name home);

}  // namespace djc
