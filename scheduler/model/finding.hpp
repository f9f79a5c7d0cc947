#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "scheduler/model/control.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

enum class Severity : std::uint8_t { error, warning, note };
constexpr auto words(Severity /*tag*/) { return spellings("error", "warning", "note"); }

/// A stretch of one line. Lines and columns count from 1; columns count characters.
struct Span {
  std::uint32_t line = 0;
  std::uint32_t column = 1;
  std::uint32_t width = 1;

  [[nodiscard]] bool overlaps(const Span& other) const {
    return line == other.line && column < other.column + other.width && other.column < column + width;
  }
  friend auto operator<=>(const Span&, const Span&) = default;
};

/// A place in a job's cards, told by its meaning. Checks of a design see no cards, so they point with this.
struct Anchor {
  std::optional<Verb> verb{};  ///< None for the job's name.
  std::string_view keyword{};  ///< Its long form.
  Name item{};                 ///< Of its list.
  std::optional<Span> span{};  ///< In place of all these, where the very place is known.
  std::uint32_t line = 0;      ///< Or else the line of a JCL statement, or of its data.
};

/// A fault or a doubt about the user's text: where, the cause, and the way out.
struct Finding {
  std::string rule;  ///< A stable id, such as `bad-value`.
  Severity severity = Severity::error;
  std::string file{};
  Span span{};
  std::string card{};  ///< The text of the line, with passwords masked; empty if it is not at hand.
  QualifiedName job{};
  std::string message{};
  std::string help{};
  std::string detail{};  ///< A line between the card and the help.
  Anchor anchor{};
  /// The NHOLD, the successor in place of the anchor's, or the further predecessor, that would put it right.
  std::variant<std::monostate, std::int32_t, Name, QualifiedName> repair{};
  std::string fix_risk{};   ///< Why its fix is unsafe; empty if that is safe, or there is none.
  bool is_ignored = false;  ///< What it points at has not been read as its author meant.
  bool is_simulated =
      false;  ///< An error that JES3 cannot see in the design, with which djc still runs the job.
  std::vector<std::string> nights{};  ///< Those of a project in which it was found.
  /// Those that have the same cards, and for which its fix would be wrong.
  std::vector<std::string> objecting_nights{};
};

}  // namespace djc
