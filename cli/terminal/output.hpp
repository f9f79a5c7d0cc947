#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "scheduler/model/name.hpp"
#include "system/streams.hpp"

namespace djc {

enum class Style : std::uint8_t { plain, strong, faint, good, warning, bad, command };

/// Valid UTF-8, with a stand-in for each control character.
std::string printable(std::string_view text);

/// Shows a passing line on standard error, which must be a terminal. Any other output to a terminal wipes it.
void show_status(std::string_view text) noexcept;

/// Standard output or standard error. All text passes through here, so no control character in a user's file
/// can reach a terminal.
class Output {
 public:
  /// It has colour only on a terminal, and not if NO_COLOR is set.
  explicit Output(Stream stream);
  /// In memory, for take().
  Output() : colour_(false), held_(true) {}

  Output& put(std::string_view text, Style style = Style::plain);
  /// Pads the text to a width, and adds a blank.
  Output& column(std::string_view text, std::size_t width, Style style = Style::plain);
  void line(std::string_view text = {}, Style style = Style::plain);
  /// An empty line, unless it would be the first.
  void gap();
  /// Begins each further line with this margin.
  void indent(std::string_view margin) { margin_ = margin; }
  /// For text that has been escaped in its own way, such as JSON.
  void raw(std::string_view text);

  /// Whole lines that are to be saved as a file. They stay as they are, unless they go to a terminal.
  void verbatim(std::string_view lines);

  [[nodiscard]] bool is_terminal() const;

  /// Keeps all output back until release(), so that a command that fails prints none of it.
  void hold() { held_ = true; }
  void release();
  std::string take() { return std::exchange(buffer_, {}); }
  /// Forgets what was held back.
  void discard();
  /// Does nothing while output is held. Throws Error if it cannot be written.
  void flush();

 private:
  std::optional<Stream> stream_;
  bool colour_;
  bool held_ = false;
  bool at_line_start_ = true;
  bool has_line_ = false;
  std::string margin_;
  std::string buffer_;
};

struct Terminal {
  Output out{Stream::output};
  Output err{Stream::errors};

  /// Standard error, once standard output has caught up, so that the two stay in order.
  Output& errors() {
    out.flush();
    return err;
  }
};

}  // namespace djc
