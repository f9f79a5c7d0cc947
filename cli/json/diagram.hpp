#pragma once

#include <string>

#include "scheduler/analysis/diagram.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// A whole document.
std::string json_of(const Diagram& diagram, const Omissions& unseen);

}  // namespace djc
