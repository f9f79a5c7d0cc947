#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_unknown_rule(CheckContext& check) {
  for (Vertex job = 0; job < check.design.size(); ++job) {
    for (const DirectiveText& id : check.design.directives(job).allowed) {
      if (std::optional<std::string> help = help_for_unknown_rule(id.text)) {
        check.report(job, {.span = id.span}, fmt::format("there is no rule {} to allow", id.text),
                     *std::move(help));
      }
    }
  }
}

}  // namespace djc
