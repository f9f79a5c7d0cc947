#include "system/windows_syntax.hpp"

#include <algorithm>
#include <optional>

namespace djc {
namespace {

bool is_either_slash(char c) { return c == '/' || c == '\\'; }

bool is_word_end(std::string_view rest) {
  return rest.empty() || rest.front() == ' ' || rest.front() == '\t';
}

class CommandLineSplitter {
 public:
  CommandLineSplitter(std::string_view line, bool folders_end_words)
      : rest_(line), folders_end_words_(folders_end_words) {}

  std::vector<std::string> split() {
    std::vector<std::string> words;
    while (!rest_.empty()) {
      if (is_word_end(rest_)) {
        rest_.remove_prefix(1);
      } else {
        std::optional<std::string> word = take_single_quoted();
        words.push_back(word ? std::move(*word) : take_word());
      }
    }
    return words;
  }

  [[nodiscard]] bool is_in_quotes() const { return in_quotes_; }

 private:
  std::optional<std::string> take_single_quoted() {
    const std::size_t equals = rest_.find_first_of("= \t\"");
    const bool is_option =
        rest_.starts_with("--") && equals != std::string_view::npos && rest_[equals] == '=';
    const std::size_t start = is_option ? equals + 1 : 0;
    const std::size_t end = rest_.find('\'', start + 1);
    if (end == std::string_view::npos || rest_[start] != '\'' || !is_word_end(rest_.substr(end + 1)))
      return std::nullopt;
    std::string word(rest_.substr(0, end));
    word.erase(start, 1);
    rest_.remove_prefix(end + 1);
    return word;
  }

  std::string take_word() {
    std::string word;
    while (in_quotes_ ? !rest_.empty() : !is_word_end(rest_)) {
      const std::size_t backslashes = std::min(rest_.find_first_not_of('\\'), rest_.size());
      const bool before_quote = rest_.substr(backslashes).starts_with('"');
      const std::size_t plain = std::max<std::size_t>(backslashes, 1);
      if (!before_quote) word += rest_.substr(0, plain);
      rest_.remove_prefix(before_quote ? backslashes + 1 : plain);
      if (before_quote) add_quote(backslashes, word);
    }
    return word;
  }

  void add_quote(std::size_t backslashes, std::string& word) {
    const bool ends_folder = backslashes == 1 && folders_end_words_ && in_quotes_ && is_word_end(rest_);
    word.append(ends_folder ? 1 : backslashes / 2, '\\');
    if (backslashes % 2 == 1 && !ends_folder) {
      word += '"';
    } else if (in_quotes_ && rest_.starts_with('"')) {
      word += '"';
      rest_.remove_prefix(1);
    } else {
      in_quotes_ = !in_quotes_;
    }
  }

  std::string_view rest_;
  bool folders_end_words_;
  bool in_quotes_ = false;
};

}  // namespace

std::size_t windows_root_length(std::string_view path) {
  const auto after_slash = [&](std::size_t start) {
    return std::min(path.find_first_of("/\\", start), path.size() - 1) + 1;
  };
  if (path.size() > 2 && is_either_slash(path[0]) && is_either_slash(path[1]) && !is_either_slash(path[2]))
    return after_slash(after_slash(2));
  const bool has_drive = path.size() > 1 && path[1] == ':' &&
                         ((path[0] >= 'A' && path[0] <= 'Z') || (path[0] >= 'a' && path[0] <= 'z'));
  const std::size_t drive = has_drive ? 2 : 0;
  return drive < path.size() && is_either_slash(path[drive]) ? drive + 1 : drive;
}

std::vector<std::string> split_command_line(std::string_view line) {
  CommandLineSplitter usual(line, false);
  std::vector<std::string> words = usual.split();
  // Two such folders close each other's quotes, and leave one at the end of a word.
  const bool has_stray_quote = std::ranges::any_of(words, [](const std::string& word) {
    return std::ranges::count(word, '"') % 2 == 1 && word.find('\\') != std::string::npos;
  });
  if (!usual.is_in_quotes() && !has_stray_quote) return words;
  CommandLineSplitter other(line, true);
  std::vector<std::string> other_words = other.split();
  return other.is_in_quotes() ? words : other_words;
}

std::string command_line_of(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) {
    line += line.empty() ? "\"" : " \"";
    std::size_t backslashes = 0;
    for (const char c : word) {
      if (c == '"') line.append(backslashes + 1, '\\');
      backslashes = c == '\\' ? backslashes + 1 : 0;
      line += c;
    }
    line.append(backslashes, '\\') += '"';
  }
  return line;
}

}  // namespace djc
