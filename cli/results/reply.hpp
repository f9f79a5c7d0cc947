#pragma once

#include <string>
#include <vector>

#include "scheduler/model/name.hpp"
#include "scheduler/model/time.hpp"

namespace djc {

/// The answer to *I or *X DISPDJC, in djc's own words: it imitates no JES3 message.
struct Reply {
  Time time;
  std::string command;
  std::vector<std::string> lines;
};

}  // namespace djc
