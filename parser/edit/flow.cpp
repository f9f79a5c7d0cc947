#include "parser/edit/flow.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace djc {
namespace {

/// Continued operands begin by column 16, and a continued string begins there.
constexpr std::size_t longest_lead = 15;

std::size_t width_of(std::u32string_view text) { return text.find_last_not_of(U' ') + 1; }
std::u32string lead_of(std::size_t length) {
  return U"//" + std::u32string(std::clamp<std::size_t>(length, 3, longest_lead) - 2, U' ');
}

/// Whether a card may end after so much of the piece: inside a string, and not at an apostrophe, which would
/// close it.
bool may_cut_string(std::u32string_view piece, std::size_t length) {
  return piece[length - 1] != U'\'' && std::ranges::count(piece.substr(0, length), U'\'') % 2 == 1;
}

class Flow {
 public:
  Flow(const StatementPlace& statement, const std::vector<CardParts>& cards, EditMode mode)
      : statement_(statement), cards_(cards), mode_(mode) {}

  std::vector<FilledCard> fill(std::u32string_view text) {
    lead_ = lead_length(text, statement_);
    filled_.push_back({0, false, std::u32string(text.substr(0, lead_))});
    std::vector<OperandPiece> pieces = assign_to_cards(text.substr(lead_), cards_, statement_);
    if (pieces.empty() && width_of(text) > last_jcl_column) throw NoRoom{0};
    for (std::span<OperandPiece> rest = pieces; !rest.empty(); rest = rest.subspan(1)) {
      if (!is_bare() && rest.front().card <= filled_.back().card && !fits(rest.front().text)) make_room(rest);
      if (const std::size_t card = rest.front().card; card > filled_.back().card)
        open(card, false, cards_[card].lead);
      place(rest.front().text);
    }
    return std::move(filled_);
  }

 private:
  std::u32string& text() { return filled_.back().text; }
  bool is_bare() { return text().size() == lead_; }

  /// JES3 reads column 72 too, but nothing new is put there.
  [[nodiscard]] std::size_t limit() const {
    const CardParts& old = cards_[filled_.back().card];
    const bool was_full = statement_.is_jes3 && !filled_.back().is_new &&
                          old.lead.size() + old.operands.size() == last_jes3_column;
    return was_full ? last_jes3_column : last_jcl_column;
  }
  bool fits(std::u32string_view piece) { return text().size() + width_of(piece) <= limit(); }

  void open(std::size_t card, bool is_new, std::u32string lead) {
    lead_ = lead.size();
    filled_.push_back({card, is_new, std::move(lead)});
  }

  [[nodiscard]] std::u32string usual_lead() const {
    if (statement_.is_jes3) return U"//*";
    return lead_of(cards_.size() > 1 && !cards_[1].resumes_string ? cards_[1].lead.size()
                                                                  : cards_[0].lead.size());
  }

  void make_room(std::span<OperandPiece> rest) {
    const OperandPiece& piece = rest.front();
    const bool fits_no_card = longest_lead + width_of(piece.text) > last_jcl_column;
    if ((piece.ran_over || fits_no_card) && can_cut(piece.text)) return;
    const std::size_t next = filled_.back().card + 1;
    const auto moving = std::span(
        rest.begin(), std::ranges::find_if(rest, [&](const OperandPiece& one) { return one.card > next; }));
    if (next < cards_.size() &&
        (moving.back().card < next || (mode_ == EditMode::compat && can_take(cards_[next], moving)))) {
      for (OperandPiece& one : moving) one.card = next;
    } else {
      open(next - 1, true, usual_lead());
    }
  }

  static bool can_take(const CardParts& card, std::span<const OperandPiece> pieces) {
    std::size_t width = card.lead.size() + (card.comment.empty() ? 0 : card.comment.size() + 1);
    for (const OperandPiece& piece : pieces) width += piece.text.size();
    return width <= last_jcl_column;
  }

  void place(std::u32string_view piece) {
    if (is_bare()) shift_for(piece);
    if (!fits(piece) && !can_cut(piece)) throw NoRoom{filled_.back().card};
    while (!fits(piece)) {
      const std::size_t room = last_jcl_column - text().size();
      text() += piece.substr(0, room);
      piece.remove_prefix(room);
      filled_.back().ends_in_string = true;
      const std::size_t next = filled_.back().card + 1;
      const bool has_card = next < cards_.size() && cards_[next].resumes_string;
      open(has_card ? next : next - 1, !has_card, lead_of(longest_lead));
    }
    text() += piece;
  }

  [[nodiscard]] bool can_run_over() const {
    return !statement_.is_jes3 && statement_.operation != Operation::if_then;
  }

  /// Moves the start of the operands until the piece fits or can be cut: left as far as blanks allow, and
  /// then right.
  void shift_for(std::u32string_view piece) {
    const auto will_do = [&] { return fits(piece) || can_cut(piece); };
    for (auto spare = text().rfind(U"  "); spare != std::u32string::npos && !will_do();
         spare = text().rfind(U"  "))
      text().erase(spare, 1);
    const std::size_t longest = filled_.size() == 1 ? last_jcl_column : longest_lead;
    while (!will_do() && text().size() < longest) text() += U' ';
    lead_ = text().size();
  }

  /// Whether every card that it would fill from here ends inside its string.
  bool can_cut(std::u32string_view piece) {
    if (!can_run_over() || text().size() >= last_jcl_column) return false;
    for (std::size_t cut = last_jcl_column - text().size(); cut < piece.size();
         cut += last_jcl_column - longest_lead) {
      if (!may_cut_string(piece, cut)) return false;
    }
    return true;
  }

  const StatementPlace& statement_;
  const std::vector<CardParts>& cards_;
  EditMode mode_;
  std::vector<FilledCard> filled_;
  std::size_t lead_ = 0;  ///< Of the card that is being filled.
};

}  // namespace

std::vector<FilledCard> flow(const std::u32string& text, const StatementPlace& statement,
                             const std::vector<CardParts>& cards, EditMode mode) {
  return text.empty() ? std::vector<FilledCard>() : Flow(statement, cards, mode).fill(text);
}

}  // namespace djc
