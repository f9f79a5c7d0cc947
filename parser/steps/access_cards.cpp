#include "parser/steps/access_cards.hpp"

#include "parser/cards/operands.hpp"
#include "parser/jcl/comments.hpp"
#include "parser/steps/cond.hpp"

namespace djc {
namespace {

bool declare_in(DraftStep& step, Name name, DataAccess access) {
  bool found = false;
  for (DraftDd& dd : step.dds) {
    if (dd.name != name) continue;
    dd.declared = access;
    found = true;
  }
  return found;
}

bool declare(DraftJob& draft, std::string_view coded, DataAccess access, std::optional<StepIndex> own_step) {
  const std::size_t dot = coded.rfind('.');
  const Name dd(from(coded, dot + 1));
  const std::optional<StepName> step =
      dot == std::string_view::npos ? std::nullopt : read_step_name(up_to(coded, dot));
  if (!step && own_step && declare_in(draft.steps[*own_step], dd, access)) return true;
  bool found = false;
  for (const StepIndex index : step_indexes(draft.steps.size())) {
    const StepName& name = draft.job.steps[index].name;
    const bool is_meant =
        !step || name == step ||
        (step->procstep.empty() && (name.step == step->step || name.procstep == step->step));
    found = (is_meant && declare_in(draft.steps[index], dd, access)) || found;
  }
  return found;
}

}  // namespace

std::optional<AccessCard> access_card_in(const CardStatement& comment) {
  std::string_view text =
      comment.kind == CardStatement::Kind::comment ? directive_text(comment).value_or("") : "";
  const std::optional<DataAccess> access = from_word<DataAccess>(to_lower(take_field(text)));
  if (!access || *access > DataAccess::updates || text.empty()) return std::nullopt;
  return AccessCard{*access, to_upper(take_field(text))};
}

bool apply_access_card(DraftJob& draft, const AccessCard& card, std::optional<StepIndex> own_step) {
  bool has_all = true;
  for (const std::string_view dd : items_of(card.dds))
    has_all = declare(draft, dd, card.access, own_step) && has_all;
  return has_all;
}

}  // namespace djc
