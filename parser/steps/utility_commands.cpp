#include "parser/steps/utility_commands.hpp"

#include <algorithm>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"

namespace djc {
namespace {

/// A comment may go on over several lines.
std::string without_comments(std::string_view line, bool& in_comment) {
  std::string kept;
  while (!line.empty()) {
    const std::size_t mark = std::min(line.find(in_comment ? "*/" : "/*"), line.size());
    if (!in_comment) kept.append(up_to(line, mark)) += ' ';
    if (mark < line.size()) in_comment = !in_comment;
    line = from(line, mark + 2);
  }
  return kept;
}

/// The length of the brackets at the front of the text, with all that they hold.
std::size_t length_in_brackets(std::string_view text) {
  int depth = 0;
  return walk_bytes(text, one_of<'(', ')'>, 0,
                    [&](std::size_t at) { return (depth += text[at] == '(' ? 1 : -1) == 0; }) +
         1;
}

}  // namespace

std::vector<UtilityCommand> utility_commands(std::string_view text) {
  std::vector<UtilityCommand> commands;
  bool in_comment = false;
  char continuation = 0;
  std::uint32_t number = 0;
  for (const std::string_view card : lines_in(text)) {
    const std::string whole = to_upper(without_comments(up_to(card, last_jes3_column), in_comment));
    std::string_view line = trim(whole);
    if (++number; line.empty()) continue;
    if (continuation == 0) commands.push_back({number - 1});
    // A plus also joins the two parts of a word.
    if (continuation == '-') commands.back().text += ' ';
    continuation = line.ends_with('-') || line.ends_with('+') ? line.back() : '\0';
    commands.back().text += up_to(line, line.size() - (continuation == 0 ? 0 : 1));
  }
  return commands;
}

std::vector<UtilityCommand::Word> command_words(std::string_view text) {
  std::vector<UtilityCommand::Word> words;
  for (text = from(text, text.find_first_not_of(" ,")); !text.empty();
       text = from(text, text.find_first_not_of(" ,"))) {
    const std::size_t length =
        text.starts_with('\'') ? std::min(text.find('\'', 1), text.size()) + 1 : text.find_first_of(" ,(");
    UtilityCommand::Word& word = words.emplace_back(UtilityCommand::Word{up_to(text, length), {}});
    text = trim_left(from(text, length));
    if (!text.starts_with('(')) continue;
    const std::size_t brackets = length_in_brackets(text);
    word.value = trim(text.substr(1, brackets - 2));
    text = from(text, brackets);
  }
  return words;
}

}  // namespace djc
