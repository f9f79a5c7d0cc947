#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// S5: a job is rejected only if no main is left to it.
void check_undefined_main(CheckContext& check) {
  const Site& site = check.site;
  if (!site.defines_mains) return;
  const std::vector<Name> defined = names_of(site.mains);
  const std::string help = "its mains are " + listed(defined, "and");
  for (Vertex job = 0; job < check.design.size(); ++job) {
    const JobDefinition& coded = check.design[job];
    if (!coded.node.empty() || coded.disposition == Disposition::transmit) continue;
    const Parameter* systems = coded.systems();
    const bool on_job = systems != nullptr && systems != coded.parameter(Verb::main, "SYSTEM");
    const Anchor anchor{on_job ? Verb::job : Verb::main,
                        on_job && coded.parameter(Verb::job, "SYSTEM") == nullptr ? "SYSAFF" : "SYSTEM"};
    if (site_rejection_of(site, coded, site.class_of(coded)) == SiteRejection::no_main) {
      check.report(job, anchor, site_rejection_text(SiteRejection::no_main, coded, site.class_of(coded)),
                   help);
    } else if (const auto* list = systems != nullptr ? std::get_if<NameList>(&systems->value) : nullptr) {
      for (const std::string& main : list->names) {
        if (main == "*" || main == "IND" || std::ranges::count(defined, Name(main)) > 0) continue;
        check.report(job, {anchor.verb, anchor.keyword, Name(main)}, "the site defines no main " + main, help)
            .severity = Severity::warning;
      }
    }
  }
}

}  // namespace djc
