#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// M5
void check_undefined_deadline_type(CheckContext& check) {
  if (!check.site.from_deck) return;
  for (Vertex job = 0; job < check.design.size(); ++job) {
    const auto* deadline = check.design[job].find<Deadline>(Verb::main, "DEADLINE");
    if (deadline == nullptr || !check.design[job].node.empty()) continue;
    if (find_row(check.site.deadline_types, &DeadlineType::type, deadline->type) != nullptr) continue;
    const bool rejected = !check.site.accepts_deadline_type(deadline->type);
    check
        .report(job, {Verb::main, "DEADLINE"},
                fmt::format("the site defines no deadline type {}, so {}", deadline->type,
                            rejected ? "JES3 does not run the job" : "the priority will not rise"),
                "correct the type, or add a DEADLINE statement to the site")
        .severity = rejected ? Severity::error : Severity::warning;
  }
}

}  // namespace djc
