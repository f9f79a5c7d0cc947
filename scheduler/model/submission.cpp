#include "scheduler/model/submission.hpp"

#include <fmt/format.h>

#include "scheduler/model/format.hpp"

namespace djc {

std::string why_unread(const std::vector<JclSource>& sources) {
  std::vector<std::string> names;
  for (const JclSource& source : sources) {
    if (!source.data_set.empty()) names.push_back(source.data_set);
  }
  return names.empty() ? "djc cannot tell what it writes to the internal reader"
                       : fmt::format("data set {} is unknown", listed(names, "or"));
}

}  // namespace djc
