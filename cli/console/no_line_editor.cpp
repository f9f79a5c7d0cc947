#include <functional>
#include <optional>
#include <string>

#include "cli/console/completion.hpp"
#include "cli/console/line_editor.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

// The terminal's own line mode does the editing.

LineEditor::LineEditor(const std::function<Vocabulary()>& /*vocabulary*/) {}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read(const std::string& prompt) {
  Output(Stream::output).put(prompt).flush();
  return read_typed_line();
}

void LineEditor::remember(const std::string& /*line*/) {}

}  // namespace djc
