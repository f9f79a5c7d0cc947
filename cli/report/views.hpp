#pragma once

#include "cli/json/writer.hpp"
#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Writes the drawings of the page as items of an array that is open: one of everything or, for a large
/// batch, an overview of the networks and then one of each.
void write_views(JsonWriter& json, const Diagram& diagram, Name home);

}  // namespace djc
