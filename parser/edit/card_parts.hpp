#pragma once

#include <string>
#include <vector>

#include "parser/edit/document.hpp"

namespace djc {

/// The four parts of a card. One character is one column.
struct CardParts {
  std::size_t line = 0;
  std::u32string lead{};  ///< All that stands before the operands.
  std::u32string operands{};
  std::u32string comment{};
  std::size_t comment_offset = 0;
  std::u32string
      tail{};  ///< Past the statement's last column: the continuation mark of JCL, and the sequence number.
  std::size_t padded_to = 0;  ///< Its length, if it ends in blanks or has a tail; else 0.
  bool resumes_string = false;
};

std::size_t last_column_of(const StatementPlace& statement);

/// The cards that hold the statement's name and operands, and not those that only go on with its comment.
std::vector<CardParts> parts_of(const Document& document, const StatementPlace& statement);

/// Of a card that is to go on with the statement.
CardParts parts_of_card(std::size_t line, const std::u32string& card, const StatementPlace& statement);

/// How much of a first card, or of a logical statement, is name and operation, with the blanks after them.
std::size_t lead_length(std::u32string_view text, const StatementPlace& statement);

/// The statement on one line, with no continuations and no comments.
std::string logical_text(const Document& document, const StatementPlace& statement);
/// The same, cut where its cards end, but for the cards of one string.
std::vector<std::string> record_texts(const Document& document, const StatementPlace& statement);

}  // namespace djc
