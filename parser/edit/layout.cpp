#include "parser/edit/layout.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "parser/text/unicode.hpp"

namespace djc {
namespace {

/// A card, before it gets its continuation mark and sequence number.
struct Body {
  std::u32string text;
  bool is_comment = false;
};

class Layout {
 public:
  Layout(const StatementPlace& statement, const std::vector<CardParts>& cards)
      : statement_(statement), cards_(cards) {}

  LineChanges finish(const std::vector<FilledCard>& filled, EditMode mode) {
    auto next = filled.begin();
    for (std::size_t card = 0; card < cards_.size(); ++card) {
      changes_[cards_[card].line];
      if (next == filled.end() || next->card != card) {
        if (mode == EditMode::compat || !cards_[card].comment.empty()) add({card, false, U"//*"}, true);
      }
      for (; next != filled.end() && next->card == card; ++next) add(*next, false);
    }
    // A comment card would cut a JES3 statement in two, or part a statement from its data.
    if (statement_.has_data || statement_.is_jes3) {
      std::ranges::stable_partition(bodies_,
                                    [&](const Body& body) { return body.is_comment == statement_.has_data; });
    }
    // For the same reason moved comments go first; but nothing may come before a JOB statement.
    const bool comments_go_last = statement_.operation == Operation::job;
    if (!comments_go_last) write_moved_comments(cards_.front());
    for (std::size_t i = 0; i < bodies_.size(); ++i) write(i);
    if (comments_go_last) write_moved_comments(cards_.back());
    return std::move(changes_);
  }

 private:
  void add(const FilledCard& filled, bool is_comment) {
    std::u32string text = filled.text;
    if (!filled.ends_in_string) text.erase(text.find_last_not_of(U' ') + 1);
    if (const CardParts& old = cards_[filled.card]; !filled.is_new && !old.comment.empty()) {
      const std::size_t last_offset = last_column_of(statement_) - old.comment.size();
      if (text.size() < last_offset) {
        text.resize(std::max(old.comment_offset, text.size() + 1), U' ');
        text += old.comment;
      } else {
        moved_comments_.push_back(U"//* " + old.comment);
      }
    }
    bodies_.push_back({std::move(text), is_comment});
    places_.push_back(filled);
  }

  void write(std::size_t index) {
    const CardParts& old = cards_[places_[index].card];
    std::u32string tail = places_[index].is_new ? U"" : old.tail;
    if (!statement_.is_jes3) set_mark(tail, index);
    std::u32string text = bodies_[index].text;
    text.resize(tail.empty() ? text.find_last_not_of(U' ') + 1 : last_column_of(statement_), U' ');
    write_card(old, text + tail);
  }

  /// On the last card, column 72 says that the comment goes on; that stays as it was.
  void set_mark(std::u32string& tail, std::size_t index) const {
    const auto is_live = [](const Body& body) { return !body.is_comment; };
    const bool live = is_live(bodies_[index]);
    const bool is_last = live && std::ranges::none_of(std::span(bodies_).subspan(index + 1), is_live);
    if (live && !is_last && places_[index].card + 1 != cards_.size()) return;
    const char32_t mark = is_last && !cards_.back().tail.empty() ? cards_.back().tail.front() : U' ';
    if (!tail.empty() || mark != U' ') tail.replace(0, 1, 1, mark);
  }

  void write_moved_comments(const CardParts& beside) {
    for (const std::u32string& comment : moved_comments_) write_card(beside, comment);
  }

  void write_card(const CardParts& old, std::u32string text) {
    text.resize(std::max(text.size(), old.padded_to), U' ');
    changes_[old.line].push_back(narrowed(text));
  }

  const StatementPlace& statement_;
  const std::vector<CardParts>& cards_;
  std::vector<Body> bodies_;
  std::vector<FilledCard> places_;
  std::vector<std::u32string> moved_comments_;
  LineChanges changes_;
};

}  // namespace

LineChanges lay_out(const std::string& text, const StatementPlace& statement,
                    const std::vector<CardParts>& cards, EditMode mode) {
  return Layout(statement, cards).finish(flow(widened(text), statement, cards, mode), mode);
}

}  // namespace djc
