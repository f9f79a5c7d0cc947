#include "parser/edit/card_parts.hpp"

#include <algorithm>
#include <utility>

#include "parser/jcl/jcl_cards.hpp"
#include "parser/text/unicode.hpp"

namespace djc {
namespace {

constexpr std::size_t string_offset = 15;

std::size_t after_blanks(std::u32string_view text, std::size_t offset) {
  return std::min(text.find_first_not_of(U" \t", offset), text.size());
}
std::size_t after_field(std::u32string_view text, std::size_t offset) {
  return after_blanks(text, std::min(text.find_first_of(U" \t", offset), text.size()));
}
std::u32string trimmed(std::u32string_view text) {
  return std::u32string(text.substr(0, text.find_last_not_of(U" \t") + 1));
}

/// Takes the cards of one statement apart, in order.
class CardSplitter {
 public:
  CardSplitter(const StatementPlace& statement, bool is_first)
      : statement_(statement), last_column_(last_column_of(statement)), is_first_(is_first) {}

  CardParts take(std::size_t line, const std::u32string& card) {
    const std::u32string_view body = std::u32string_view(card).substr(0, last_column_);
    CardParts parts{.line = line, .tail = card.substr(body.size()), .resumes_string = quoted_};
    if (!parts.tail.empty() || card.ends_with(U' ')) parts.padded_to = card.size();
    parts.lead =
        body.substr(0, std::exchange(is_first_, false) ? lead_length(body, statement_) : resume_offset(body));
    parts.operands = body.substr(parts.lead.size(), operands_length(body.substr(parts.lead.size())));
    parts.comment_offset = after_blanks(body, parts.lead.size() + parts.operands.size());
    parts.comment = trimmed(body.substr(parts.comment_offset));
    // An open string runs to the last column, even if an editor has trimmed the card.
    if (quoted_ && !statement_.is_jes3) parts.operands.resize(last_column_ - parts.lead.size(), U' ');
    return parts;
  }

  bool goes_on = true;

 private:
  [[nodiscard]] std::size_t resume_offset(std::u32string_view body) const {
    const std::size_t first = after_blanks(body, statement_.is_jes3 ? body.find(U'*') + 1 : 2);
    return quoted_ ? std::min(first, string_offset) : first;
  }

  std::size_t operands_length(std::u32string_view text) {
    if (statement_.operation == Operation::if_then) {
      std::string columns(text.size(), '?');
      std::ranges::transform(text, columns.begin(),
                             [](char32_t c) { return c < 0x80 ? static_cast<char>(c) : '?'; });
      const std::size_t then = find_then(columns);
      goes_on = then == std::string::npos;
      return goes_on ? trimmed(text).size() : then + std::string_view("THEN").size();
    }
    std::size_t length = 0;
    for (; (statement_.is_jes3 || takes_operands(statement_.operation)) && length < text.size(); ++length) {
      if (!quoted_ && (text[length] == U' ' || text[length] == U'\t')) break;
      if (text[length] == U'\'') quoted_ = !quoted_;
    }
    goes_on = (quoted_ && !statement_.is_jes3) || text.substr(0, length).ends_with(U',');
    return length;
  }

  const StatementPlace& statement_;
  std::size_t last_column_;
  bool is_first_;
  bool quoted_ = false;
};

}  // namespace

std::size_t last_column_of(const StatementPlace& statement) {
  return statement.is_jes3 ? last_jes3_column : last_jcl_column;
}

std::size_t lead_length(std::u32string_view text, const StatementPlace& statement) {
  const std::size_t after_name = after_field(text, 0);
  return statement.is_jes3 ? after_name : after_field(text, after_name);
}

std::vector<CardParts> parts_of(const Document& document, const StatementPlace& statement) {
  std::vector<CardParts> cards;
  CardSplitter splitter(statement, true);
  for (const std::size_t line : document.lines_of(statement)) {
    CardParts parts = splitter.take(line, widened(document.file.line(line)));
    // A null statement may end operands that end with a comma.
    if (cards.empty() || !parts.operands.empty()) cards.push_back(std::move(parts));
    if (!splitter.goes_on) break;
  }
  return cards;
}

CardParts parts_of_card(std::size_t line, const std::u32string& card, const StatementPlace& statement) {
  return CardSplitter(statement, false).take(line, card);
}

std::vector<std::string> record_texts(const Document& document, const StatementPlace& statement) {
  if (!statement.can_flow())
    return {narrowed(trimmed(widened(document.file.line(document.lines_of(statement).front()))
                                 .substr(0, last_column_of(statement))))};
  std::vector<std::string> texts;
  for (const CardParts& card : parts_of(document, statement)) {
    if (texts.empty()) {
      texts.push_back(narrowed(card.operands.empty() ? trimmed(card.lead) : card.lead));
    } else if (!card.resumes_string) {
      texts.emplace_back(statement.operation == Operation::if_then ? " " : "");
    }
    texts.back() += narrowed(card.operands);
  }
  return texts;
}

std::string logical_text(const Document& document, const StatementPlace& statement) {
  std::string text;
  for (const std::string& record : record_texts(document, statement)) text += record;
  return text;
}

}  // namespace djc
