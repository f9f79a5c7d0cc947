#pragma once

#include <string>

#include "scheduler/analysis/diagram.hpp"
#include "scheduler/analysis/graph.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

// What every drawing of a diagram says.

/// "held, NHOLD 2"
std::string box_caption(const Diagram::Box& box);
/// "NETREL, ABNORMAL=F": what differs from a plain RELEASE under IBM's defaults.
std::string arrow_label(const Diagram& diagram, Edge arrow);
/// "PAYROLL", "PAYROLL at BOSTON", or nothing for jobs at home in no network.
std::string group_title(const Diagram::Box& member, Name home);

}  // namespace djc
