#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

// S5
void check_undefined_class(CheckContext& check) {
  if (check.site.classes.empty()) return;
  const std::vector<Name> defined = names_of(check.site.classes);
  for (Vertex job = 0; job < check.design.size(); ++job) {
    const JobDefinition& coded = check.design[job];
    const Name job_class = check.site.class_of(coded);
    if (coded.disposition == Disposition::transmit || site_for(check.site, coded).accepts_class(job_class))
      continue;
    check.report(job, {Verb::main, "CLASS"},
                 site_rejection_text(SiteRejection::undefined_class, coded, job_class),
                 "it defines " + some_of(defined));
  }
}

}  // namespace djc
