#include "parser/scenario/dialect_statements.hpp"

#include <algorithm>

#include "parser/cards/variables.hpp"
#include "parser/jes3/keywords.hpp"
#include "parser/jes3/parameters.hpp"
#include "parser/tokens/tokens.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

bool is_named_like_password(std::string_view name) {
  return name.find("PASSW") != std::string_view::npos ||
         std::ranges::any_of(spellings("PASS", "PW", "PWD", "PSW", "PSWD"),
                             [&](std::string_view end) { return name.ends_with(end); });
}

}  // namespace

Variable read_variable(std::string_view name, std::string_view value) {
  constexpr std::size_t longest_value = 255;
  if (name.empty() ||
      !std::ranges::all_of(name, [](char c) { return is_variable_character(c) || c == '.'; }) ||
      name.ends_with('.')) {
    throw BadLine{name, fmt::format("'{}' is not the name of a variable", name),
                  "write the name alone, with no %%, & or braces"};
  }
  const bool has_both_quotes = has_byte(value, one_of<'"'>) && has_byte(value, one_of<'\''>);
  if (value.size() > longest_value || has_byte(value, [](auto byte) { return byte >= 0 && byte < ' '; }) ||
      has_both_quotes) {
    throw BadLine{name, fmt::format("djc cannot take this value of {}", name),
                  "give up to 255 characters, on one line, with at most one kind of quote"};
  }
  const std::string upper = to_upper(name);
  return {upper, is_named_like_password(upper) ? std::string(value.size(), '*') : std::string(value)};
}

SiteKeyword read_site_keyword(std::string_view statement, std::string_view keyword) {
  const std::optional<Verb> verb = from_word<Verb>(to_upper(statement));
  if (!verb || keywords_of(*verb).empty() || *verb > Verb::xmit) {
    throw BadLine{statement,
                  fmt::format("'{}' is not a statement to which a site can add a keyword", statement),
                  "use MAIN, NET, FORMAT, DATASET, NETACCT or XMIT"};
  }
  const std::string name = to_upper(keyword);
  if (!is_word(name, 16))
    throw BadLine{keyword, fmt::format("'{}' is not a keyword", keyword),
                  "write the keyword alone, with no value"};
  if (find_keyword(*verb, name) != nullptr)
    throw BadLine{keyword, fmt::format("{} is one of IBM's keywords of {}", name, statement_name(*verb)),
                  "remove it; djc knows it already"};
  return {*verb, name};
}

Variable take_variable(Tokens& tokens) {
  const Token& token = tokens.take("NAME=VALUE");
  const std::string_view text =
      token.typed.substr(token.typed.size() == token.text.size() ? 0 : 1, token.text.size());
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw BadLine{
        token.typed, fmt::format("'{}' has no value", text),
        "write NAME=VALUE, with no blanks around =; if the value has blanks, put quotes around the whole"};
  return read_variable(up_to(text, equals), from(text, equals + 1));
}

SiteKeyword take_site_keyword(Tokens& tokens) {
  const std::string_view typed = tokens.take("a statement and a keyword, such as MAIN.RELPRI").typed;
  const std::size_t dot = typed.find('.');
  if (dot == std::string_view::npos)
    throw BadLine{typed, fmt::format("'{}' names no statement", typed),
                  fmt::format("write it as MAIN.{}", typed)};
  return read_site_keyword(up_to(typed, dot), from(typed, dot + 1));
}

}  // namespace djc
