#pragma once

#include <cstdint>
#include <vector>

#include "scheduler/analysis/graph.hpp"

namespace djc {

/// One of the choices that make a run.
struct Choice {
  enum class Kind : std::uint8_t { completes, abends, resubmitted };

  Vertex job = 0;
  Kind kind = Kind::completes;
};

/// All of them, in order. The rest of the run follows by the rules.
using Choices = std::vector<Choice>;

}  // namespace djc
