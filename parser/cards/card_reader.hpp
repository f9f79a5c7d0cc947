#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "parser/cards/card.hpp"
#include "parser/cards/preprocessor.hpp"
#include "parser/cards/variables.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/password_mask.hpp"

namespace djc {

/// Cards one at a time, with one of look-ahead. Passwords are masked here, so nothing further on can leak
/// one.
class CardReader {
 public:
  using Listener = std::function<void(const Card&)>;

  /// The listener sees every card once.
  explicit CardReader(LineReader lines, Listener listener = {})
      : lines_(std::move(lines)), listener_(std::move(listener)) {}

  /// From now on, cards are read as a scheduler or a template would leave them.
  void use(const Dialect& dialect) { card_.dialect = &dialect; }
  Preprocessor& preprocessor() { return preprocessor_; }

  /// Null at the end. The card lasts until the one after it is asked for.
  const Card* peek() {
    if (taken_) read();
    return at_end_ ? nullptr : &card_;
  }
  void advance() {
    taken_ = true;
    last_line_ = card_.line;
  }

  [[nodiscard]] const std::string& file() const { return lines_.file(); }
  /// Of the last card taken.
  [[nodiscard]] std::uint32_t last_line() const { return last_line_; }

 private:
  void read();

  LineReader lines_;
  Listener listener_;
  PasswordMask mask_;
  Preprocessor preprocessor_;
  VariableReplacer replacer_;
  Card card_;
  std::string narrowed_;
  std::uint32_t last_line_ = 0;
  bool taken_ = true;
  bool at_end_ = false;
};

}  // namespace djc
