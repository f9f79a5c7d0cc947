#include <algorithm>

#include <fmt/format.h>

#include "scheduler/analysis/check/check_context.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/step_run.hpp"

namespace djc {
namespace {

/// The use by which an earlier step has made a new generation of the data set; null if there is none.
const DataUse* newer_generation(const EffectiveJob& job, const DataUse& read) {
  const DataUse* made = nullptr;
  for (const DataUse& use : job.uses) {
    if (use.generation <= 0 || use.name != read.name || !use.step || !read.step) continue;
    // A step that has both generations wants both.
    if (use.step == read.step) return nullptr;
    if (use.step < read.step && use.access == DataAccess::creates &&
        !exclude_each_other(job, *use.step, *read.step))
      made = &use;
  }
  return made;
}

}  // namespace

// A relative generation keeps its meaning for the whole job, unless that has GDGBIAS=STEP.
void check_stale_generation(CheckContext& check) {
  for (Vertex job = 0; job < check.design.size(); ++job) {
    if (!check.design.info(job).has_data || check.design[job].effective().counts_generations_by_step)
      continue;
    const EffectiveJob& effective = check.design[job].effective();
    for (const DataUse& read : effective.uses) {
      const DataUse* made =
          read.generation == 0 && !read.changes() ? newer_generation(effective, read) : nullptr;
      if (made == nullptr) continue;
      const int generation = made->generation.value_or(1);
      check
          .report(job, check.step_anchor(job, read.place, read.step),
                  fmt::format("step {} reads {}(0), which is still the generation from before this job",
                              effective.label_of(read.step.value_or(0)), read.name),
                  fmt::format("to read the new one, code {}(+{})", read.name, generation))
          .detail = fmt::format("(+{}) is made by {}, and (0) is read by {}", generation,
                                check.cite(job, *made), check.cite(job, read));
    }
  }
}

}  // namespace djc
