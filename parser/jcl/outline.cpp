#include "parser/jcl/outline.hpp"

#include "parser/jes3/keywords.hpp"

namespace djc {

bool StatementPlace::can_flow() const {
  return is_jes3 ? !keywords_of(verb).empty() : operation != Operation::other;
}

void Outline::add(const CardStatement& statement) {
  using Kind = CardStatement::Kind;
  if (statement.kind == Kind::comment) comments.push_back(statement.line() - 1);
  if (statement.kind != Kind::jcl && statement.kind != Kind::jes3) return;
  const std::hash<std::string_view> hash;
  const std::string_view first = statement.operands().substr(0, statement.operands().find(','));
  StatementPlace place{.first_card = static_cast<std::uint32_t>(cards.size()),
                       .fingerprint = hash(statement.name) * 31 + hash(statement.operands()),
                       .is_jes3 = statement.kind == Kind::jes3,
                       .operation = statement.operation,
                       .verb = statement.verb,
                       .has_data = statement.operation == Operation::dd && (first == "*" || first == "DATA")};
  place.has_data = place.has_data || place.is(Verb::dataset) || place.operation == Operation::xmit;
  statement.for_each_line([&](std::uint32_t line) {
    cards.push_back(line - 1);
    ++place.cards;
  });
  statements.push_back(place);
}

void Outline::remove_last_statement() {
  cards.resize(statements.back().first_card);
  statements.pop_back();
}

void Outline::append(const Outline& more) {
  for (StatementPlace statement : more.statements) {
    statement.first_card += static_cast<std::uint32_t>(cards.size());
    statements.push_back(statement);
  }
  cards.insert(cards.end(), more.cards.begin(), more.cards.end());
  comments.insert(comments.end(), more.comments.begin(), more.comments.end());
}

}  // namespace djc
