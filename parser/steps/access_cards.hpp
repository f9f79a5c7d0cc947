#pragma once

#include <optional>
#include <string>

#include "parser/cards/card_statement.hpp"
#include "parser/steps/draft.hpp"

namespace djc {

/// D1: a card `//* djc: reads DD` or `//* djc: updates DD`.
struct AccessCard {
  DataAccess access = DataAccess::reads;
  std::string dds{};  ///< DD, STEP.DD or STEP.PROCSTEP.DD; or several, with commas between them.
};

/// None if the statement is no such card.
std::optional<AccessCard> access_card_in(const CardStatement& comment);

/// The card is for the step in which it stands, if that has the DD statement; else for every step that has.
/// False if none has.
bool apply_access_card(DraftJob& draft, const AccessCard& card, std::optional<StepIndex> own_step);

}  // namespace djc
