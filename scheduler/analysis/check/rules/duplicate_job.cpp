#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// N8
void check_duplicate_job(CheckContext& check) {
  for (const auto& [namesake, first] : check.design.duplicates) {
    const JobDefinition& job = check.design[namesake];
    check
        .report(namesake, {},
                fmt::format("network {} has a job {} already, so this one would be rejected",
                            job.net_card().id, job.name),
                "rename one of them, or remove it")
        .detail = "the first is " + check.cite(first, namesake);
  }
}

}  // namespace djc
