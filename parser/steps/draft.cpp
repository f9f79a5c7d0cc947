#include "parser/steps/draft.hpp"

#include <algorithm>

namespace djc {

std::vector<const DraftDd*> DraftJob::dds_named(StepIndex step, std::string_view name) const {
  std::vector<const DraftDd*> found;
  for (const DraftDd& dd : steps[step].dds) {
    if (dd.name != Name(name)) continue;
    if (dd.operands.later_dd.empty()) found.push_back(&dd);
    for (const DraftDd& later : steps[step].dds) {
      if (&later > &dd && later.name == Name(dd.operands.later_dd)) found.push_back(&later);
    }
  }
  return found;
}

const DraftDd* DraftJob::definition_of(const DraftDd& dd) const {
  const DraftDd* found = &dd;
  // A statement that refers to itself would never end.
  for (std::size_t links = 0; found->operands.data_set.starts_with('*') && !found->operands.is_dummy;
       ++links) {
    if (!found->referred_step || links == max_steps) return nullptr;
    const std::string_view reference = found->operands.data_set;
    const std::pmr::vector<DraftDd>& dds = steps[*found->referred_step].dds;
    const auto referred =
        std::ranges::find(dds, Name(from(reference, reference.rfind('.') + 1)), &DraftDd::name);
    if (referred == dds.end()) return nullptr;
    found = &*referred;
  }
  return found;
}

}  // namespace djc
