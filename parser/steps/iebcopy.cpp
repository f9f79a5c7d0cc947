#include "parser/steps/iebcopy.hpp"

#include <algorithm>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"

namespace djc {

void add_dds_of_iebcopy_card(std::string_view card, std::map<Name, DataAccess>& dds) {
  // The operands may follow a label and a verb, or begin a continuation.
  while (!card.empty()) {
    for (ListCursor list(take_field(card)); const auto item = list.next();) {
      const auto [keyword, value] = split_operand(*item);
      if (!is_among(keyword, "INDD I OUTDD O")) continue;
      for (const std::string_view input : items_of(value)) {
        // (DD,R) replaces members.
        DataAccess& access = dds[Name(ListCursor(inside_brackets(input)).next().value_or(""))];
        access = std::max(access, keyword.starts_with('O') ? DataAccess::updates : DataAccess::reads);
      }
    }
  }
}

}  // namespace djc
