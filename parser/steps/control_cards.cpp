#include "parser/steps/control_cards.hpp"

#include "parser/cards/operands.hpp"
#include "parser/steps/utilities.hpp"

namespace djc {

ControlCards::ControlCards(const DraftJob& draft, StepIndex step, std::string_view dd_name,
                           const TextOfDataSet& text_of) {
  // TSO takes its first command from PARM.
  if (const auto parm = find_operand(draft.steps[step].operands, "PARM");
      parm && is_tso(draft.job.steps[step].program))
    commands.push_back({to_upper(unquoted(*parm)), draft.job.steps[step].place});
  const std::vector<const DraftDd*> dds = draft.dds_named(step, dd_name);
  is_whole = !dds.empty() || !commands.empty();
  for (const DraftDd* dd : dds) {
    if (dd->operands.is_dummy) continue;
    const bool is_in_stream = dd->operands.is_in_stream;
    const std::string* text = is_in_stream ? nullptr : text_of(std::string(dd->operands.data_set));
    is_whole = is_whole && (is_in_stream || text != nullptr);
    for (UtilityCommand& command : utility_commands(text != nullptr ? *text : dd->data)) {
      commands.push_back(
          {std::move(command.text),
           {dd->place.line + (is_in_stream ? dd->data_offset + command.line : 0), dd->place.member}});
    }
  }
}

}  // namespace djc
