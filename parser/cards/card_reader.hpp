#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"
#include "parser/text/line_reader.hpp"
#include "parser/text/password_mask.hpp"

namespace djc {

struct Card {
  std::uint32_t line = 0;
  std::string_view text;     ///< UTF-8, for showing and keeping.
  std::string_view columns;  ///< The same with one byte for each column, for reading.
  bool plain = true;         ///< All of it is printable ASCII.
  const std::string* file = nullptr;

  [[nodiscard]] std::string_view through(std::size_t last_column) const {
    return up_to(columns, last_column);
  }
  /// The column at which a view into `columns` begins.
  [[nodiscard]] std::uint32_t column_of(std::string_view part) const {
    return static_cast<std::uint32_t>(part.data() - columns.data()) + 1;
  }
};

/// Cards one at a time, with one of look-ahead. Passwords are masked here, so nothing further on can leak
/// one.
class CardReader {
 public:
  using Listener = std::function<void(const Card&)>;

  /// The tap sees every card once.
  explicit CardReader(LineReader lines, Listener listener = {})
      : lines_(std::move(lines)), listener_(std::move(listener)) {}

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
  Card card_;
  std::string narrowed_;
  std::uint32_t last_line_ = 0;
  bool taken_ = true;
  bool at_end_ = false;
};

}  // namespace djc
