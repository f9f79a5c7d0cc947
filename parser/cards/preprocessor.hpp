#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "parser/cards/card.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// Follows the directives by which schedulers and templates choose cards. It evaluates no condition: of the
/// alternatives, it takes the first.
class Preprocessor {
 public:
  /// Whether the card is a directive, or is in an alternative that is not taken. Unless is_idle(), every card
  /// must come here.
  bool removes(const Card& card);
  /// `tag` is a whole {% ... %} in the card's columns.
  void take_tag(const Card& card, std::string_view tag);

  /// The card takes a value from djc for this variable, which a directive may have set to another.
  void note_variable(const Card& card, std::string_view typed, const std::string& name);

  [[nodiscard]] bool is_idle() const { return !is_dropping() && !has_just_closed_; }
  [[nodiscard]] bool is_dropping() const { return dropping_depth_ != 0; }
  /// The warning for the first directive since the last call.
  std::optional<Finding> take_warning() { return std::exchange(warning_, std::nullopt); }
  [[nodiscard]] bool has_warning() const { return warning_.has_value(); }
  /// At the end of the cards: the warning for an alternative that was never closed.
  [[nodiscard]] std::optional<Finding> unclosed_warning() const;

  /// Data that only a delimiter ends may be another job's text, with its own directives.
  bool is_paused = false;

  enum class Role : std::uint8_t {
    opens,
    opens_alternative,  ///< It has no ELSE, so one that follows straight on another is the other case.
    replaces,           ///< The same, but it also closes an open one.
    opens_dropped,
    otherwise,
    closes,
    sets,  ///< A variable.
    other,
  };

 private:
  void take(const Card& card, std::string_view word, std::string_view product, Role role);
  void warn(const Card& card, std::string_view word, std::string message);
  void open(bool is_taken, bool may_have_alternative);
  void close();

  std::vector<bool> open_;          ///< For each open block, whether another may follow as its alternative.
  std::size_t dropping_depth_ = 0;  ///< Of the outermost block that is not taken.
  bool has_just_closed_ = false;
  std::optional<Finding> warning_;
  Finding dropped_at_;
  std::string condition_;                                        ///< Of the last alternative that was taken.
  std::map<std::string, std::string_view, std::less<>> set_by_;  ///< The product that sets each variable.
};

}  // namespace djc
