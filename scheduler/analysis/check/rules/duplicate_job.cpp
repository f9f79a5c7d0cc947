#include "scheduler/analysis/check/check_context.hpp"
#include "system/path.hpp"

namespace djc {

namespace {

bool are_in_one_folder(const JobDefinition& one, const JobDefinition& other) {
  return parent_of(*one.file) == parent_of(*other.file);
}

}  // namespace

// N8
void check_duplicate_job(CheckContext& check) {
  for (const DesignGroups::Stray& stray : check.design.groups.strays) {
    const JobDefinition& job = check.design[stray.job];
    if (stray.ending != Ending::duplicate) continue;
    check
        .report(stray.job, {},
                fmt::format("job group {} has a job {} already, so this one would be rejected", job.group,
                            job.name),
                "rename one of them, or remove it")
        .detail =
        "the first is " +
        check.cite(stray.group->jobs[stray.group->coded().find(job.name).value_or(0)].value_or(0), stray.job);
  }
  for (const DesignGroups::Group& group : check.design.groups.duplicates) {
    const JobDefinition& first =
        *check.design.groups.find(group.definition->node, group.coded().name)->definition;
    check.report(group, group.coded().card, first.name,
                 fmt::format("there is a job group {} already, so this one would be rejected", first.name),
                 fmt::format("rename this one or the first ({}:{}), or remove one", *first.file, first.line));
  }
  for (const auto& [namesake, first] : check.design.duplicates) {
    const JobDefinition& job = check.design[namesake];
    check
        .report(namesake, {},
                fmt::format("network {} has a job {} already, so this one would be rejected",
                            job.net_card().id, job.name),
                are_in_one_folder(job, check.design[first])
                    ? "rename one of them, or remove it"
                    : "if they are for different nights, give no PATH, and let djc.toml say so (`djc init` "
                      "writes it); else rename or remove one")
        .detail = "the first is " + check.cite(first, namesake);
  }
}

}  // namespace djc
