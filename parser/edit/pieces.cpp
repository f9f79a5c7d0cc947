#include "parser/edit/pieces.hpp"

#include <algorithm>
#include <span>

#include "parser/cards/card_reader.hpp"

namespace djc {
namespace {

/// JES3 lets only the list of RELEASE go on over cards. This is the length of any other operand, if a card
/// can hold it; else 0.
std::size_t unbroken_length(std::u32string_view operands) {
  constexpr std::size_t room = last_jcl_column - 3;
  const std::size_t open = operands.find_first_of(U"(,");
  if (open == std::u32string_view::npos || operands[open] != U'(' || operands.starts_with(U"RELEASE=") ||
      operands.starts_with(U"RL="))
    return 0;
  int depth = 0;
  for (std::size_t at = open; at < std::min(operands.size(), room - 1); ++at) {
    depth += (operands[at] == U'(' ? 1 : 0) - (operands[at] == U')' ? 1 : 0);
    if (depth == 0) return at + 1;
  }
  return 0;
}

/// After each comma that is outside a string or, in a condition, after each run of blanks.
std::vector<OperandPiece> cut(std::u32string_view operands, const StatementPlace& statement) {
  const bool is_condition = statement.operation == Operation::if_then;
  const char32_t separator = is_condition ? U' ' : U',';
  std::vector<OperandPiece> pieces;
  pieces.reserve(static_cast<std::size_t>(std::ranges::count(operands, separator)) + 1);
  bool quoted = false;
  for (std::size_t start = 0, end = 1; end <= operands.size(); ++end) {
    if (statement.is_jes3 && end == start + 1)
      end = std::max(end, start + unbroken_length(operands.substr(start)));
    if (operands[end - 1] == U'\'') quoted = !quoted;
    if (end < operands.size() &&
        (quoted || operands[end - 1] != separator || (is_condition && operands[end] == U' ')))
      continue;
    pieces.push_back({operands.substr(start, end - start)});
    start = end;
  }
  return pieces;
}

/// The pieces are views into `operands`, which this fills.
std::vector<OperandPiece> as_they_stand(const std::vector<CardParts>& cards, const StatementPlace& statement,
                                        std::u32string& operands) {
  const bool is_condition = statement.operation == Operation::if_then;
  std::vector<std::size_t> card_ends;
  for (const CardParts& card : cards) {
    operands.append(card.operands).append(is_condition && !card.operands.empty() ? 1 : 0, U' ');
    card_ends.push_back(operands.size());
  }
  std::vector<OperandPiece> pieces = cut(operands, statement);
  std::size_t offset = 0;
  for (OperandPiece& piece : pieces) {
    piece.card = static_cast<std::size_t>(std::ranges::upper_bound(card_ends, offset) - card_ends.begin());
    offset += piece.text.size();
    piece.ran_over = offset > card_ends[piece.card];
  }
  return pieces;
}

/// Adding to a list, or taking from it, moves its closing bracket and its last comma.
bool is_same(const OperandPiece& left, const OperandPiece& right) {
  const auto core = [](std::u32string_view text) {
    while (text.ends_with(U',') || text.ends_with(U')') || text.ends_with(U' ')) text.remove_suffix(1);
    return text;
  };
  return core(left.text) == core(right.text);
}

/// Pairs them off in order; what is left over goes with the last.
void take_places(std::span<OperandPiece> pieces, std::span<const OperandPiece> replaced,
                 std::size_t card_before) {
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    pieces[i].card = replaced.empty() ? card_before : replaced[std::min(i, replaced.size() - 1)].card;
    pieces[i].ran_over = i < replaced.size() && replaced[i].ran_over;
  }
}

}  // namespace

std::vector<OperandPiece> assign_to_cards(std::u32string_view operands, const std::vector<CardParts>& cards,
                                          const StatementPlace& statement) {
  std::u32string old_operands;
  const std::vector<OperandPiece> old = as_they_stand(cards, statement, old_operands);
  std::vector<OperandPiece> pieces = cut(operands, statement);
  // The longest common subsequence, by the usual table. No real statement is too long for it.
  constexpr std::size_t most_cells = 4'000'000;
  const std::size_t width = old.size() + 1;
  std::vector<std::uint16_t> common(pieces.size() * width < most_cells ? (pieces.size() + 1) * width : 0);
  const auto at = [&](std::size_t i, std::size_t j) -> std::uint16_t& { return common[i * width + j]; };
  for (std::size_t i = common.empty() ? 0 : pieces.size(); i-- > 0;) {
    for (std::size_t j = old.size(); j-- > 0;) {
      at(i, j) = is_same(pieces[i], old[j]) ? static_cast<std::uint16_t>(at(i + 1, j + 1) + 1)
                                            : std::max(at(i + 1, j), at(i, j + 1));
    }
  }
  std::size_t placed = 0;
  std::size_t used = 0;
  const auto place_up_to = [&](std::size_t i, std::size_t j) {
    take_places(std::span(pieces).subspan(placed, i - placed), std::span(old).subspan(used, j - used),
                used == 0 ? 0 : old[used - 1].card);
    placed = i;
    used = j;
  };
  for (std::size_t i = 0, j = 0; !common.empty() && i < pieces.size() && j < old.size();) {
    if (is_same(pieces[i], old[j])) {
      place_up_to(i++, j++);
      place_up_to(i, j);
    } else {
      ++(at(i + 1, j) >= at(i, j + 1) ? i : j);
    }
  }
  place_up_to(pieces.size(), old.size());
  // The first card must have an operand.
  if (!pieces.empty()) pieces.front().card = 0;
  return pieces;
}

}  // namespace djc
