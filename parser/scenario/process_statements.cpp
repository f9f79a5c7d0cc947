#include "parser/scenario/process_statements.hpp"

#include "parser/process/settings.hpp"
#include "parser/tokens/literals.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

std::optional<ChangeProcess> take_process_change(Tokens& tokens) {
  Tokens ahead = tokens;
  ahead.take("a file, or a Process's name");
  const std::string word = ahead.done() ? "" : ahead.take("").word;
  if (!is_among(word, "release hold delete")) return std::nullopt;
  const Order unless_held = word == "release" ? Order::release : Order::cancel;
  const ChangeProcess change{take_name(tokens, "a Process"), word == "hold" ? Order::hold : unless_held};
  tokens.take("");
  return change;
}

SessionLimit take_sessions(Tokens& tokens) {
  const Name node = take_node(tokens);
  return {node, take_number(tokens, "a number of sessions", 0, 255)};
}

void take_symbols(Tokens& tokens, ControlStatement& settings) {
  while (!tokens.done() && tokens.peek()->word.starts_with('&')) {
    const Token& token = tokens.take("");
    const std::size_t equals = token.text.find('=');
    const std::string name = to_upper(token.text.substr(0, equals));
    if (equals == std::string::npos || !is_word(from(name, 1), 17))
      throw BadLine{token.typed, "this does not set a symbol", "write &NAME=value"};
    std::string value = token.text.substr(equals + 1);
    // A value in apostrophes may have blanks.
    while (value.starts_with('\'') && (value.size() < 2 || !value.ends_with('\'')))
      value += ' ' + std::string(tokens.take("the closing apostrophe").typed);
    set_text(settings, name, value.starts_with('\'') ? value.substr(1, value.size() - 2) : value);
  }
}

std::string symbols_text(const ControlStatement& settings) {
  std::string text;
  for (const Parameter& symbol : settings.parameters)
    text += fmt::format(" {0}={2}{1}{2}", symbol.keyword, symbol.coded,
                        symbol.coded.find(' ') == std::string::npos ? "" : "'");
  return text;
}

}  // namespace djc
