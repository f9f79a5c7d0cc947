#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "parser/steps/draft.hpp"
#include "parser/steps/utility_commands.hpp"

namespace djc {

/// The text of DSN or DSN(MEMBER); null if it is not at hand.
using TextOfDataSet = std::function<const std::string*(const std::string& name)>;

/// The commands that a utility reads from one DD name.
struct ControlCards {
  ControlCards(const DraftJob& draft, StepIndex step, std::string_view dd_name, const TextOfDataSet& text_of);

  struct Command {
    std::string text;
    CardPlace place;  ///< Its own, if it is in the stream; else that of its DD statement.
  };

  std::vector<Command> commands;
  bool is_whole = true;  ///< Else some are in a data set that djc has not read.
};

}  // namespace djc
