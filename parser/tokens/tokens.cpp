#include "parser/tokens/tokens.hpp"

#include <utility>

#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/spelling.hpp"

namespace djc {
namespace {

Token take_quoted(std::string_view& line) {
  const std::size_t close = line.find(line.front(), 1);
  if (close == std::string_view::npos)
    throw BadLine{line, "this quote is never closed", "close it on this line"};
  const std::string_view typed = line.substr(0, close + 1);
  line = trim_left(line.substr(typed.size()));
  return {typed, std::string(typed.substr(1, close - 1)), ""};
}

void check_punctuation(std::string_view typed) {
  for (const std::string_view quote : {"‘", "’", "“", "”"}) {
    if (typed.starts_with(quote))
      throw BadLine{typed, "this is a typographic quote", "use a straight one: \""};
  }
  if (typed.find("\u00A0") != std::string_view::npos) {
    throw BadLine{typed, "this word contains a no-break space", "replace it with a blank"};
  }
}

}  // namespace

Tokens::Tokens(std::string_view line) {
  line = trim(line);
  // `#` is also a letter in job names, so after the first word it must stand alone to begin a comment.
  if (line.starts_with('#')) return;
  while (!line.empty()) {
    if (line.starts_with('"') || line.starts_with('\'')) {
      tokens_.push_back(take_quoted(line));
      continue;
    }
    const std::string_view typed = take_field(line);
    if (typed == "#") return;
    check_punctuation(typed);
    const auto add = [&](std::string_view word) {
      tokens_.push_back({word, std::string(word), to_lower(word)});
    };
    // RC=8, as a job log has it, is two words, unless it is a variable.
    const bool is_code = to_lower(up_to(typed, 3)) == "rc=" && to_number(from(typed, 3)) &&
                         !tokens_.empty() && tokens_.back().word != "variable";
    if (is_code) add(up_to(typed, 2));
    add(from(typed, is_code ? 3 : 0));
  }
}

const Token& Tokens::take(std::string_view what) {
  if (!done()) return tokens_[next_++];
  const std::string_view last = tokens_.back().typed;
  throw BadLine{last, fmt::format("something is missing after '{}'", last), fmt::format("add {}", what)};
}

bool Tokens::take_if(std::string_view word) {
  if (done() || tokens_[next_].word != word) return false;
  ++next_;
  return true;
}

std::string_view Tokens::take_rest() { return text_from(std::exchange(next_, tokens_.size())); }

void Tokens::expect_end() const {
  if (done()) return;
  throw BadLine{text_from(next_), "the statement should have ended before this",
                "put one statement on a line; a comment begins with # between blanks"};
}

std::string_view Tokens::text_from(std::size_t first) const {
  if (first == tokens_.size()) return {};
  return {tokens_[first].typed.begin(), tokens_.back().typed.end()};
}

std::string as_word(const std::string& text) {
  if (text.find_first_of(" \t'\"#<") == std::string::npos) return text;
  const char quote = text.find('"') == std::string::npos ? '"' : '\'';
  return quote + text + quote;
}

void fail_unknown(const Token& token, std::string_view what, const std::vector<std::string_view>& known) {
  std::optional<std::string> near = suggestion(token.word, known);
  if (!near) near = suggestion(to_upper(token.word), known);
  throw BadLine{token.typed, fmt::format("'{}' is not {}", token.text, what),
                near.value_or("use " + listed(known, "or"))};
}

}  // namespace djc
