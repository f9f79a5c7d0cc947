#include "parser/cards/symbols.hpp"

#include <algorithm>

#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"

namespace djc {

std::string substitute(std::string_view text, const Symbols& symbols) {
  std::string result;
  for (auto mark = text.find('&'); mark != std::string_view::npos; mark = text.find('&')) {
    result += text.substr(0, mark);
    text.remove_prefix(mark + 1);
    const auto length =
        static_cast<std::size_t>(std::ranges::find_if_not(text, is_name_character) - text.begin());
    const auto symbol = symbols.find(text.substr(0, length));
    if (symbol != symbols.end()) {
      result += symbol->second;
      text.remove_prefix(length + (from(text, length).starts_with('.') ? 1 : 0));
    } else if (text.starts_with('&')) {
      result += "&&";
      text.remove_prefix(1);
    } else {
      result += '&';
    }
  }
  return result += text;
}

void assign_symbols(Symbols& symbols, std::string_view operands, const Symbols& scope) {
  // z/OS's own limit, which also keeps SET A=&A&A from filling the memory.
  constexpr std::size_t longest_value = 255;
  ListCursor list(operands);
  while (const auto item = list.next()) {
    const auto [keyword, value] = split_operand(*item);
    if (is_name(keyword))
      symbols[std::string(keyword)] = substitute(unquoted(value), scope).substr(0, longest_value);
  }
}

}  // namespace djc
