#pragma once

#include <optional>
#include <string>
#include <vector>

#include "parser/cards/operation.hpp"
#include "parser/steps/draft.hpp"
#include "scheduler/model/step.hpp"

namespace djc {

/// A statement of the effective job, as `show --steps` prints it.
struct ListedStatement {
  std::string name;
  Operation operation;
  std::string operands;
  std::optional<StepIndex> step;  ///< Of an EXEC or a DD statement.
  CardPlace place;
  std::optional<CardPlace> other_place{};  ///< Of a second statement that has gone into it.
};

std::vector<ListedStatement> listing_of(const DraftJob& draft);

}  // namespace djc
