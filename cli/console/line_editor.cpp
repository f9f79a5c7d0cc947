#include "cli/console/line_editor.hpp"

#include <algorithm>
#include <clocale>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <memory>
#include <string_view>
#include <vector>

#include <editline/readline.h>

#include "parser/text/password_mask.hpp"

namespace djc {
namespace {

constexpr int history_lines = 1000;

std::function<Vocabulary()> current_vocabulary;
std::vector<std::string> typed_lines;  ///< Those of earlier consoles too.

std::string history_file() {
  const char* home = std::getenv("HOME");
  return home != nullptr ? std::string(home) + "/.djc_history" : "";
}

void set_history(const std::vector<std::string>& lines) {
  clear_history();
  for (const std::string& line : lines) add_history(line.c_str());
}

std::vector<std::string> saved_history() {
  clear_history();
  if (!history_file().empty()) read_history(history_file().c_str());
  std::vector<std::string> lines;
  for (int index = 0; index < history_length; ++index) {
    if (const HIST_ENTRY* entry = history_get(history_base + index)) lines.emplace_back(entry->line);
  }
  return lines;
}

/// As libedit wants them, and frees them: what the matches have in common, the matches, and a null.
char** as_matches(const std::vector<std::string>& words) {
  if (words.empty()) return nullptr;
  const std::string common(words.front().begin(), std::ranges::mismatch(words.front(), words.back()).in1);
  auto** matches = static_cast<char**>(std::calloc(words.size() + 2, sizeof(char*)));
  if (matches == nullptr) return nullptr;
  matches[0] = strdup(common.c_str());
  for (std::size_t i = 0; i < words.size(); ++i) matches[i + 1] = strdup(words[i].c_str());
  return matches;
}

/// libedit would do this only after it has shown the prompt, and a Ctrl-D that came between would be lost.
int leave_line_mode() {
  rl_prep_terminal(1);
  return 0;
}

// No exception may pass through libedit.
char** complete(const char* word, int start, int /*end*/) try {
  const std::string_view line = rl_line_buffer;
  const auto words = completions(line.substr(0, static_cast<std::size_t>(start)), word, current_vocabulary());
  rl_attempted_completion_over = words ? 1 : 0;
  // In an operator command a comma comes next, and a blank would end it.
  rl_completion_append_character = start > 0 && line.find('*') != std::string_view::npos ? 0 : int{' '};
  return words ? as_matches(*words) : nullptr;
} catch (const std::exception&) {
  return nullptr;
}

}  // namespace

LineEditor::LineEditor(const std::function<Vocabulary()>& vocabulary) {
  static std::string separators = " \t,=(";
  current_vocabulary = vocabulary;
  static_cast<void>(std::setlocale(LC_CTYPE, ""));
  rl_readline_name = "djc";
  rl_attempted_completion_function = complete;
  rl_pre_input_hook = leave_line_mode;
  rl_basic_word_break_characters = separators.data();
  using_history();
  stifle_history(history_lines);
  typed_lines = saved_history();
}

LineEditor::~LineEditor() { current_vocabulary = nullptr; }

std::optional<std::string> LineEditor::read(const std::string& prompt) {
  const std::unique_ptr<char, decltype(&std::free)> line(readline(prompt.c_str()), std::free);
  return line ? std::optional<std::string>(line.get()) : std::nullopt;
}

// libedit can only write its own list, so that holds the masked lines for a moment.
void LineEditor::remember(const std::string& line) {
  std::vector<std::string> saved = saved_history();
  saved.push_back(line);
  std::ranges::transform(saved, saved.begin(), without_secrets);
  set_history(saved);
  if (!history_file().empty()) write_history(history_file().c_str());
  typed_lines.push_back(line);
  set_history(typed_lines);
}

}  // namespace djc
