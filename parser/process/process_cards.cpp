#include "parser/process/process_cards.hpp"

#include <algorithm>
#include <utility>

#include "parser/cards/typing_checks.hpp"

namespace djc {
namespace {

std::string_view without_sequence_number(std::string_view card) {
  card = trim_right(card);
  constexpr std::size_t width = 8;
  const auto is_number = [](std::string_view text) {
    return text.size() == width && is_word(text) && std::ranges::all_of(text.substr(4), is_digit);
  };
  if (card.size() == last_jes3_column + width && is_number(card.substr(last_jes3_column)))
    return trim_right(card.substr(0, last_jes3_column));
  const std::size_t blank = card.find_last_of(' ');
  const std::string_view before = trim_right(up_to(card, blank));
  const bool after_hyphen = before.ends_with('-') || before.ends_with("*/");
  return blank != std::string_view::npos && after_hyphen && to_number(card.substr(blank + 1)) ? before : card;
}

class ProcessCards {
 public:
  void take(const Card& card) {
    std::vector<std::string_view> parts = outside_comments(without_sequence_number(card.columns));
    if (parts.empty()) return;
    if (!continued_) {
      statements.emplace_back().begin(CardStatement::Kind::jcl, card);
      std::string_view first = parts.front();
      if (card.column_of(first) == 1) statements.back().name = to_upper(take_field(first));
    } else {
      statements.back().add_card(card);
    }
    continued_ = parts.back().ends_with('-');
    if (continued_) parts.back().remove_suffix(1);
    for (const std::string_view part : parts) {
      statements.back().add_operands(card, part);
      check_no_break_space(statements.back(), card, part);
      statements.back().pad_operands(part.empty() ? 0 : 1);
    }
  }

  void finish() {
    if (statements.empty() || !(continued_ || in_comment_)) return;
    CardStatement& last = statements.back();
    last.error(fault::syntax, last.span_of(last.operands()),
               continued_ ? "this statement is continued, but no line follows"
                          : "a comment after this statement is never closed",
               continued_ ? "remove the hyphen" : "end it with */");
  }

  std::vector<CardStatement> statements;

 private:
  std::vector<std::string_view> outside_comments(std::string_view text) {
    std::vector<std::string_view> parts;
    if (text.starts_with('*') && !in_comment_) return parts;
    while (!text.empty()) {
      const std::size_t end = in_comment_ ? text.find("*/") : comment_start(text);
      if (const std::string_view part = trim(up_to(text, end)); !in_comment_ && !part.empty())
        parts.push_back(part);
      if (end == std::string_view::npos) break;
      in_comment_ = !in_comment_;
      text.remove_prefix(end + 2);
    }
    return parts;
  }

  /// A path such as /data/* begins no comment.
  static std::size_t comment_start(std::string_view text) {
    for (auto at = text.find("/*"); at != std::string_view::npos; at = text.find("/*", at + 1)) {
      const bool quoted = std::ranges::count(text.substr(0, at), '\'') % 2 == 1 ||
                          std::ranges::count(text.substr(0, at), '"') % 2 == 1;
      if (!quoted && (at == 0 || is_blank(text[at - 1]) || text[at - 1] == '-' || text[at - 1] == ')'))
        return at;
    }
    return std::string_view::npos;
  }

  bool continued_ = false;
  bool in_comment_ = false;
};

}  // namespace

std::vector<CardStatement> read_process_cards(CardReader cards) {
  ProcessCards joiner;
  for (; cards.peek() != nullptr; cards.advance()) joiner.take(*cards.peek());
  joiner.finish();
  return std::move(joiner.statements);
}

bool looks_like_process(std::string_view text) {
  if (text.starts_with("//")) return false;
  ProcessCards joiner;
  for (CardReader cards(LineReader(view_of(up_to(text, 8192)), ""));
       cards.peek() != nullptr && joiner.statements.empty(); cards.advance()) {
    // On UNIX, this begins a comment.
    if (!cards.peek()->text.starts_with('#')) joiner.take(*cards.peek());
  }
  if (joiner.statements.empty() || joiner.statements.front().name.starts_with('/')) return false;
  std::string_view words = joiner.statements.front().operands();
  const bool has_no_name =
      to_upper(take_field(words)) == "PROCESS" && words.find('=') != std::string_view::npos;
  return has_no_name ||
         (is_among(to_upper(take_field(words)), "PROCESS PROC") && text.find('=') != std::string_view::npos);
}

std::string masked_process(std::string_view text, PasswordMask& mask) {
  // A symbol may be given its value before it is used.
  std::string masked;
  for (const std::string_view line : lines_in(text)) mask.apply(line);
  for (const std::string_view line : lines_in(text)) masked.append(mask.apply(line)) += '\n';
  return masked;
}

}  // namespace djc
