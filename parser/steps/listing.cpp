#include "parser/steps/listing.hpp"

#include <span>

#include "parser/text/unicode.hpp"

namespace djc {

std::vector<ListedStatement> listing_of(const DraftJob& draft) {
  std::vector<ListedStatement> listing;
  const auto add_dds = [&](std::span<const DraftDd> dds, std::optional<StepIndex> step) {
    for (const DraftDd& dd : dds)
      listing.push_back({dd.is_concatenated ? "" : from_1252(dd.name.str()), Operation::dd,
                         from_1252(dd.operands.all), step, dd.place, dd.other_place});
  };
  add_dds(draft.job_dds, std::nullopt);
  auto other = draft.others.begin();
  for (const StepIndex index : step_indexes(draft.steps.size() + 1)) {
    for (; other != draft.others.end() && other->steps_before == index; ++other)
      listing.push_back({from_1252(other->name.str()), other->operation, from_1252(trim(other->operands)),
                         std::nullopt, other->place});
    if (index == draft.steps.size()) break;
    const DraftStep& step = draft.steps[index];
    listing.push_back({draft.job.label_of(index), Operation::exec, from_1252(step.operands), index,
                       draft.job.steps[index].place, step.overridden_at});
    add_dds(step.dds, index);
  }
  return listing;
}

}  // namespace djc
