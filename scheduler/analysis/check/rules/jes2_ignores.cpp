#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// N16
void check_jes2_ignores(CheckContext& check) {
  for (const Vertex job : check.design.members()) {
    if (!check.design.info(job).has_controls) continue;
    for (const std::string_view keyword : {"DEVPOOL", "DEVRELSE", "RELSCHCT"}) {
      if (check.design[job].parameter(Verb::net, keyword) == nullptr) continue;
      check.report(
          job, on_net(keyword),
          fmt::format("{} is about device setup, which JES2 ignores and djc does not simulate", keyword),
          "before a move to JES2, make sure that the job does not depend on it");
    }
  }
}

}  // namespace djc
