#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "parser/cards/card_statement.hpp"

namespace djc {

/// Where a JCL or JES3 statement stands in a file.
struct StatementPlace {
  std::uint32_t first_card = 0;  ///< Among the outline's cards.
  std::uint32_t cards = 0;
  std::size_t fingerprint = 0;  ///< Of what it says, whatever its layout.
  bool is_jes3 = false;
  Operation operation = Operation::other;
  Verb verb = Verb::main;
  bool has_data = false;  ///< It is followed by in-stream data, which a comment card would cut off.

  /// Otherwise it has one card, which is free text.
  [[nodiscard]] bool can_flow() const;
  [[nodiscard]] bool is(Verb wanted) const { return is_jes3 && verb == wanted; }
};

/// Which lines of a file make which statements. Lines count from 0.
struct Outline {
  void add(const CardStatement& statement);
  void remove_last_statement();
  /// Goes on with the outline of the lines that follow.
  void append(const Outline& more);

  [[nodiscard]] std::span<const std::uint32_t> lines_of(const StatementPlace& statement) const {
    return std::span(cards).subspan(statement.first_card, statement.cards);
  }

  std::vector<StatementPlace> statements;  ///< In the order of their first cards.
  std::vector<std::uint32_t> cards;
  std::vector<std::uint32_t> comments;
};

}  // namespace djc
