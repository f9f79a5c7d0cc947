#include "parser/site/site_deck.hpp"

#include <ranges>

#include <fmt/format.h>

#include "parser/cards/operands.hpp"
#include "parser/site/site_cards.hpp"
#include "parser/text/ascii.hpp"
#include "parser/text/paths.hpp"

namespace djc {
namespace {

struct UnreadStatement {
  CardStatement statement;
  std::string file;
  int depth;
};

/// The next to be read is the last.
void stack_statements(LineReader lines, int depth, std::vector<UnreadStatement>& stack) {
  CardReader cards(std::move(lines));
  std::vector<CardStatement> statements = read_site_cards(cards);
  for (CardStatement& statement : std::views::reverse(statements))
    stack.push_back({std::move(statement), cards.file(), depth});
}

/// None if it cannot be had, which is then reported on the statement.
std::optional<std::string> included_file(UnreadStatement& include, bool too_many) {
  CardStatement& statement = include.statement;
  const std::string member = to_upper(find_operand(site_operands(statement), "MEMBER").value_or(""));
  if (member.empty()) {
    statement.error(fault::syntax, statement.operation_span, "INCLUDE names no member",
                    "code INCLUDE,MEMBER=name");
  } else if (too_many) {
    statement.error(fault::nesting, statement.operation_span,
                    "members include each other in a loop, or too often", "remove this statement");
  } else if (auto file = member_in(parent_of(include.file), member)) {
    return file;
  } else {
    statement.warn_ignored(
        fault::missing_member, statement.operation_span,
        fmt::format("there is no member {} beside this deck, so the site may lack classes, groups or mains",
                    member),
        "put its file in the same folder");
  }
  return std::nullopt;
}

}  // namespace

SiteDeck::SiteDeck(LineReader lines, const Encoding& encoding) {
  constexpr int deepest = 15;
  constexpr int most_members = 1000;
  std::vector<UnreadStatement> stack;
  stack_statements(std::move(lines), 0, stack);
  for (int members = 0; !stack.empty() && stack.back().statement.name != "ENDINISH";) {
    UnreadStatement next = std::move(stack.back());
    stack.pop_back();
    if (next.statement.name == "INCLUDE") {
      const bool too_many = next.depth == deepest || ++members > most_members;
      if (const auto file = included_file(next, too_many))
        stack_statements(open_text(*file, encoding), next.depth + 1, stack);
      if (too_many) {
        stack.clear();
        statements.clear();
        files.clear();
      }
    }
    statements.push_back(std::move(next.statement));
    files.push_back(std::move(next.file));
  }
}

}  // namespace djc
