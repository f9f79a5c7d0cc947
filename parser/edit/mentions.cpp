#include "parser/edit/mentions.hpp"

#include <string>
#include <string_view>

#include "parser/text/ascii.hpp"
#include "parser/text/columns.hpp"

namespace djc {
namespace {

bool has_whole_word(std::string_view text, const std::string& word) {
  const std::string upper = to_upper(text);
  for (auto at = upper.find(word); at != std::string::npos; at = upper.find(word, at + 1)) {
    if ((at == 0 || !is_name_character(upper[at - 1])) && !is_name_character(upper[at + word.size()]))
      return true;
  }
  return false;
}

/// The part of an EXEC statement's card from PARM on; empty if PARM comes later, or never.
std::string_view from_parm(const Document& document, const StatementPlace& statement, std::size_t line) {
  for (const std::size_t card : document.lines_of(statement)) {
    const std::size_t parm = document.file.line(card).find("PARM");
    if (card <= line && parm != std::string_view::npos)
      return from(up_to(document.file.line(line), last_jcl_column), card == line ? parm : 0);
  }
  return {};
}

}  // namespace

std::vector<std::size_t> lines_that_mention(const Document& document, Name name) {
  const std::string word = name.str();
  std::vector<std::size_t> lines;
  if (document.file.text().find(word) == std::string::npos &&
      document.file.text().find(to_lower(word)) == std::string::npos)
    return lines;
  for (std::size_t line = 0; line < document.file.size(); ++line) {
    if (document.is_comment(line) || !has_whole_word(document.file.line(line), word)) continue;
    const StatementPlace* statement = document.statement_on(line);
    if (statement == nullptr || (statement->operation == Operation::exec &&
                                 has_whole_word(from_parm(document, *statement, line), word)))
      lines.push_back(line);
  }
  return lines;
}

}  // namespace djc
