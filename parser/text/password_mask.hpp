#pragma once

#include <set>
#include <string>
#include <string_view>

namespace djc {

/// Overwrites passwords with asterisks, one for each character, so that no column moves. It goes by the look
/// of a card and not by the grammar, so it also catches those in comments, in data and in faulty statements.
class PasswordMask {
 public:
  /// Lines must come in order, since a value can go on over several. The result lasts until the next call.
  std::string_view apply(std::string_view line);

  /// Symbols that have stood for passwords, whose values are therefore masked too.
  std::set<std::string, std::less<>> secret_symbols;

 private:
  /// The offset of the next value that has a secret, or npos.
  std::size_t find_secret(std::string_view line, std::size_t offset);
  [[nodiscard]] unsigned secret_items_of(std::string_view before_equals) const;
  std::size_t mask_value(std::string_view line, std::size_t offset);
  std::size_t mask_word(std::string_view line, std::size_t offset);
  void hide(char byte);

  std::string masked_;
  unsigned secret_items_ = 0;  ///< A bit for each position in the value's list; 0 outside a value.
  unsigned item_ = 0;
  int depth_ = 0;
  bool quoted_ = false;
  bool hyphenated_ = false;  ///< The last line ended as a continued line of a Process does.
  bool after_word_ = false;
};

/// For a typed line whose Process is not at hand. Any symbol may stand for a password there, so the values of
/// all are masked too.
std::string without_secrets(std::string_view line);

}  // namespace djc
