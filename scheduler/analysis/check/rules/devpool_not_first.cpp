#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_devpool_not_first(CheckContext& check) {
  std::vector<Vertex> first_jobs;
  for (const Vertex job : check.design.members()) {
    const std::uint32_t network = check.design.info(job).network;
    if (network == first_jobs.size()) first_jobs.push_back(job);
    if (job == first_jobs[network] || !check.design.info(job).has_controls) continue;
    if (check.design[job].parameter(Verb::net, "DEVPOOL") == nullptr) continue;
    check.report(
        job, on_net("DEVPOOL"), "JES3 takes DEVPOOL only from the first job of a network",
        fmt::format("submit this job first, or move it to {}", check.cite(first_jobs[network], job)));
  }
}

}  // namespace djc
