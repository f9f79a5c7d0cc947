#include <functional>
#include <optional>
#include <string>

#include <unistd.h>

#include "cli/console/completion.hpp"
#include "cli/console/line_editor.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

// The terminal's own line mode does the editing.

LineEditor::LineEditor(const std::function<Vocabulary()>& /*vocabulary*/) {}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read(const std::string& prompt) {
  Output out(STDOUT_FILENO);
  out.put(prompt).flush();
  std::string line;
  for (char key = 0; ::read(STDIN_FILENO, &key, 1) == 1; line += key) {
    if (key == '\n') return line;
  }
  return std::nullopt;
}

void LineEditor::remember(const std::string& /*line*/) {}

}  // namespace djc
