#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace djc {

/// A word of a scenario line.
struct Token {
  std::string_view typed;  ///< A view into the line.
  std::string text;        ///< Without its quotes.
  std::string word;  ///< The same in lower case; empty if it was quoted, so that a path is never a keyword.
};

/// What is wrong with a scenario line.
struct BadLine {
  std::string_view part;  ///< A view into the line.
  std::string cause;
  std::string remedy;
};

/// The words of one line, up to its comment. Every failure is a BadLine.
class Tokens {
 public:
  explicit Tokens(std::string_view line);

  [[nodiscard]] bool done() const { return next_ == tokens_.size(); }
  /// Null at the end.
  [[nodiscard]] const Token* peek() const { return done() ? nullptr : &tokens_[next_]; }
  /// `what` is missing if there is none.
  const Token& take(std::string_view what);
  bool take_if(std::string_view word);
  /// Takes all that is left, as it was typed.
  std::string_view take_rest();
  void expect_end() const;

  /// The line from its first word to its last.
  [[nodiscard]] std::string_view text() const { return text_from(0); }

 private:
  [[nodiscard]] std::string_view text_from(std::size_t first) const;

  std::vector<Token> tokens_;
  std::size_t next_ = 0;
};

/// The text as one word of a line: in quotes, if it needs them.
std::string as_word(const std::string& text);

/// Fails on a word that is not among those known, and suggests one if it can.
[[noreturn]] void fail_unknown(const Token& token, std::string_view what,
                               const std::vector<std::string_view>& known);

}  // namespace djc
