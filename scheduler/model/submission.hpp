#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <vector>

#include "scheduler/model/step.hpp"

namespace djc {

/// A piece of the JCL that a step submits: a data set, or else lines of a file.
struct JclSource {
  std::string data_set{};
  std::string file{};
  std::uint32_t first_line = 1;
  std::string text{};
  bool is_in_stream = false;  ///< Else the same JCL may be among the paths too.
  // NOLINTNEXTLINE(readability-implicit-bool-conversion): the compiler writes that comparison.
  friend auto operator<=>(const JclSource&, const JclSource&) = default;
};

/// P8: a step that writes to the internal reader.
struct Submission {
  StepIndex step = 0;
  std::vector<JclSource> sources{};  ///< None if djc cannot tell what it writes.
  friend bool operator==(const Submission&, const Submission&) = default;
};

/// Why no job can be read from them.
std::string why_unread(const std::vector<JclSource>& sources);

}  // namespace djc
