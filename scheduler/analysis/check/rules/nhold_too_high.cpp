#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_nhold_too_high(CheckContext& check) {
  const Design& design = check.design;
  for (const Vertex job : design.members()) {
    if (!design.short_of_predecessors(job) || design.info(job).count_is_unknown) continue;
    const std::int32_t external = design.directives(job).external;
    const auto releasing = static_cast<std::int32_t>(design.predecessors[job].size());
    const std::int32_t nhold = design[job].net_card().nhold;
    const std::string supply = releasing == 0 ? "no job releases"
                                              : fmt::format("only {} release{}", counted(releasing, "job"),
                                                            releasing == 1 ? "s" : "");
    Finding& finding = check.report(
        job, on_net("NHOLD"),
        fmt::format("{} waits for {}, but {} it{}", design[job].name, counted(nhold, "completion"), supply,
                    external == 0 ? "" : fmt::format(" and {} is declared external", external)),
        fmt::format("code NHOLD={}. But if a predecessor is in another file, check that file too; and if an "
                    "operator lowers the count, add the card  //* djc: external {}",
                    releasing + external, nhold - releasing - external));
    finding.detail = check.released_by(job);
    // With no predecessor at all, it is far likelier that one is missing.
    if (releasing == 0 || check.network_has_unknown_successor(job)) continue;
    finding.repair = releasing + external;
    finding.fix_risk = "with a lower NHOLD, the job could start too early";
  }
}

}  // namespace djc
