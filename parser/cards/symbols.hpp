#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace djc {

using Symbols = std::map<std::string, std::string, std::less<>>;

/// Replaces each &NAME, and a full stop that ends it, by its value. A symbol with no value stays as it is.
std::string substitute(std::string_view text, const Symbols& symbols);

/// Sets a symbol for each KEYWORD=value operand. The values may use the symbols of `scope`.
void assign_symbols(Symbols& symbols, std::string_view operands, const Symbols& scope);

}  // namespace djc
