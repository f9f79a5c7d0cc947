#include "parser/process/items.hpp"

#include <algorithm>

#include "parser/cards/keyword.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/limits.hpp"

namespace djc {
namespace {

bool is_quote(char c) { return c == '\'' || c == '"' || c == '\\'; }

/// The offset after the quote that closes the one at `open`.
std::size_t after_quoted(std::string_view text, std::size_t open) {
  const std::size_t close = text.find(text[open], open + 1);
  // A lone backslash is part of a path.
  if (close == std::string_view::npos && text[open] == '\\') return open + 1;
  if (close == std::string_view::npos)
    throw BadValue{text.substr(open, 1), "this quote is never closed", "close it"};
  return close + 1;
}

std::size_t value_length(std::string_view text) {
  std::vector<std::size_t> open;
  std::size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    if (open.empty() && (c == ',' || is_blank(c))) {
      const bool joins = trim_left(text.substr(length)).starts_with("||") ||
                         trim_right(text.substr(0, length)).ends_with("||");
      if (c == ',' || !joins) break;
    }
    if (c == ')' && open.empty())
      throw BadValue{text.substr(length, 1), "this bracket closes nothing",
                     "remove it, or add the opening bracket"};
    if (c == '(') open.push_back(length);
    if (std::ssize(open) > max_bracket_depth)
      throw BadValue{text.substr(length, 1), "brackets are nested more than 32 deep", "remove some"};
    if (c == ')') open.pop_back();
    length = is_quote(c) ? after_quoted(text, length) : length + 1;
    if (c == ')' && open.empty() && text.front() == '(') break;
  }
  if (!open.empty())
    throw BadValue{text.substr(open.front(), 1), "this bracket is never closed",
                   "close it, or end the line with a hyphen to continue"};
  return length;
}

void append_substituted(std::string& result, std::string_view text, const Symbols& symbols,
                        std::vector<std::string_view>& unresolved) {
  for (auto mark = text.find('&'); mark != std::string_view::npos; mark = text.find('&')) {
    result += text.substr(0, mark);
    text.remove_prefix(mark);
    const std::string_view name(text.begin() + 1, std::find_if_not(text.begin() + 1, text.end(), [](char c) {
                                  return is_name_character(c) || is_lower(c);
                                }));
    const auto symbol = symbols.find(to_upper(name));
    if (symbol == symbols.end() && !name.empty()) unresolved.push_back(text.substr(0, name.size() + 1));
    result += symbol == symbols.end() ? text.substr(0, name.size() + 1) : symbol->second;
    // As in JCL, two full stops after a symbol are one.
    text.remove_prefix(name.size() + (from(text, name.size() + 1).starts_with("..") ? 2 : 1));
  }
  result += text;
}

}  // namespace

std::vector<Item> items_in(std::string_view text) {
  std::vector<Item> items;
  while (!(text = from(text, text.find_first_not_of(" \t,"))).empty()) {
    const std::string_view word =
        is_quote(text.front()) ? text.substr(0, 0) : text.substr(0, text.find_first_of(" \t,=()"));
    std::string_view rest = trim_left(text.substr(word.size()));
    const bool assigns = rest.starts_with('=');
    if (assigns) rest = trim_left(rest.substr(1));
    const bool takes_list = rest.starts_with('(') &&
                            (rest.data() == word.data() + word.size() || is_among(to_upper(word), "FROM TO"));
    const std::string_view value = assigns || takes_list || word.empty() ? rest.substr(0, value_length(rest))
                                                                         : text.substr(word.size(), 0);
    items.push_back({{text.begin(), value.end()}, to_upper(word), value});
    text.remove_prefix(items.back().whole.size());
  }
  return items;
}

std::string resolved(std::string_view value, const Symbols& symbols,
                     std::vector<std::string_view>& unresolved) {
  // Enough for any name or option, and it keeps SYMBOL &A=&A&A from filling the memory.
  constexpr std::size_t longest = 4096;
  std::string result;
  for (std::size_t start = 0; start <= value.size();) {
    const std::size_t end = std::min(value.find("||", start), value.size());
    std::string_view part = trim(value.substr(start, end - start));
    const char quote =
        part.size() > 1 && is_quote(part.front()) && part.find(part.front(), 1) == part.size() - 1
            ? part.front()
            : ' ';
    if (quote != ' ') part = part.substr(1, part.size() - 2);
    for (bool literal = quote == '\''; !part.empty(); literal = !literal) {
      const std::string_view run =
          part.substr(0, quote == ' ' ? std::min(part.find('\''), part.size() - 1) + 1 : part.size());
      literal ? void(result += run) : append_substituted(result, run, symbols, unresolved);
      part.remove_prefix(run.size());
    }
    start = end + 2;
  }
  return result.substr(0, longest);
}

}  // namespace djc
