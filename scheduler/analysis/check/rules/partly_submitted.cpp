#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "scheduler/analysis/check/check_context.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

// P8: djc reads such a job at the start, but on z/OS someone must submit it.
void check_partly_submitted(CheckContext& check) {
  const Design& design = check.design;
  if (design.submissions().empty() || !design.unread_submissions.empty()) return;
  struct Members {
    std::vector<Vertex> unsubmitted;
    std::size_t submitted = 0;
    Vertex submitter = 0;
    bool submits_itself = false;
  };
  std::map<std::uint32_t, Members> networks;
  for (const Vertex job : design.members()) {
    Members& members = networks[design.info(job).network];
    const std::span<const SubmissionLink> links = design.submissions_to(job);
    if (links.empty()) {
      members.unsubmitted.push_back(job);
      continue;
    }
    ++members.submitted;
    members.submitter = links.front().from;
    members.submits_itself = members.submits_itself || design[members.submitter].qualified_name().net ==
                                                           design[job].qualified_name().net;
  }
  for (const auto& [network, members] : networks) {
    if (members.submits_itself || members.submitted <= members.unsubmitted.size()) continue;
    for (const Vertex job : members.unsubmitted) {
      check.report(job, {},
                   fmt::format("no job submits {}, although jobs submit most of network {}", design[job].name,
                               design[job].qualified_name().net),
                   fmt::format("add it to what {} submits; djc takes it to be submitted at the start",
                               check.name_of(members.submitter, job)));
    }
  }
}

}  // namespace djc
