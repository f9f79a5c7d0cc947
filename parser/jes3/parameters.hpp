#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "parser/cards/card_statement.hpp"
#include "parser/cards/operands.hpp"
#include "parser/jes3/keywords.hpp"

namespace djc {

struct ReadParameter {
  const Keyword* keyword = nullptr;
  std::string_view whole;  ///< KEYWORD=value, a view into the statement's operands.
  std::string_view coded;  ///< The value alone.
  Value value;

  [[nodiscard]] Parameter to_model() const;
};

/// Reads KEYWORD=value operands by their verb's table. Faulty ones are reported on the statement and passed
/// over.
class ParameterReader {
 public:
  ParameterReader(CardStatement& statement, Verb verb, std::string_view operands)
      : statement_(statement), verb_(verb), list_(operands) {}

  std::optional<ReadParameter> next();

  /// Whether the keyword has been met, even with a faulty value.
  [[nodiscard]] bool met(std::string_view name) const;
  /// Reports that the keyword is missing, unless it was met.
  void require(std::string_view name, std::string_view example);

 private:
  const Keyword* identify(std::string_view item, const Operand& operand);
  [[nodiscard]] std::uint32_t bit_of(const Keyword& keyword) const;

  CardStatement& statement_;
  Verb verb_;
  ListCursor list_;
  std::uint32_t met_ = 0;
  bool met_unknown_ = false;
};

/// //*NET, or XMIT.
std::string statement_name(Verb verb);

}  // namespace djc
