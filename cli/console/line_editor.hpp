#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/console/completion.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// A prompt on the terminal, with editing, history and completion if djc has libedit. That keeps its state in
/// globals, so there can be only one.
class LineEditor {
 public:
  explicit LineEditor(const std::function<Vocabulary()>& vocabulary);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor();  // NOLINT(performance-trivially-destructible): it is not, with libedit.

  /// None at Ctrl-D, or if a signal has been handled meanwhile.
  static std::optional<std::string> read(const std::string& prompt);
  /// Adds the line to the history. What outlasts the program has no passwords.
  static void remember(const std::string& line);
};

}  // namespace djc
