#include "parser/commands/operator_command.hpp"

#include <algorithm>
#include <array>

#include "parser/commands/command_operands.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

constexpr std::string_view simulated_verbs =
    "*INQUIRY (*I), *MODIFY (*F), *CANCEL (*C), *VARY (*V) and *CALL (*X) DISPDJC";

[[noreturn]] void fail_on_verb(std::string_view typed) {
  constexpr std::string_view others =
      "*D *E *H *N *R *S *T *Z *DELAY *DISABLE *DUMP *ENABLE *ERASE *FAIL *FREE *MESSAGE *RESTART *RETURN "
      "*SEND *START *SWITCH *TRACE";
  const std::string verb = '*' + to_upper(from(typed, 1));
  const std::string help = fmt::format("djc accepts {}", simulated_verbs);
  if (is_among(verb, others)) {
    throw BadLine{typed, fmt::format("{} is a JES3 command, but djc does not simulate it", verb),
                  is_among(verb, "*R *RESTART") ? "to run a job again:  resubmit JOB" : help};
  }
  std::vector<std::string_view> known{"*MODIFY", "*INQUIRY", "*CALL", "*CANCEL", "*VARY"};
  for (std::string_view rest = others; !rest.empty();) known.push_back(take_field(rest));
  throw BadLine{typed, fmt::format("{} is not a JES3 command", verb), suggestion(verb, known).value_or(help)};
}

std::size_t end_of_verb(std::string_view text) { return std::min(text.find_first_of(" \t,"), text.size()); }

}  // namespace

bool begins_operator_command(std::string_view word) {
  return word.starts_with('*') || (word.size() > 1 && word.front() == '8' && is_letter(word[1]));
}

Command read_operator_command(std::string_view typed) {
  const std::string_view verb = typed.substr(0, end_of_verb(typed));
  const std::string_view text = trim_left(from(typed, verb.size() + 1));
  const std::string upper = '*' + to_upper(from(verb, 1));
  if (!is_among(upper, "*F *MODIFY *I *INQUIRY *X *CALL *C *CANCEL *V *VARY")) fail_on_verb(verb);
  if (const std::size_t blank = text.find_first_of(" \t"); blank != std::string_view::npos) {
    throw BadLine{text.substr(blank), "a blank ends a command's operands", "remove it"};
  }
  CommandOperands operands(typed, text);
  if (is_among(upper, "*F *MODIFY")) return read_modify(operands);
  if (is_among(upper, "*C *CANCEL")) return read_cancel(operands);
  if (is_among(upper, "*V *VARY")) return read_vary(operands);
  return is_among(upper, "*I *INQUIRY") ? read_inquiry(operands) : read_call(operands);
}

Command read_command_card(std::string_view text) {
  // What follows the operands is comment.
  std::string_view rest = trim_left(from(text, end_of_verb(text) + 1));
  take_field(rest);
  const std::string typed = '*' + std::string(trim_right(text.substr(0, text.size() - rest.size())));
  try {
    return read_operator_command(typed);
  } catch (const BadLine& bad) {
    return InvalidCommand{bad.cause};
  }
}

}  // namespace djc
