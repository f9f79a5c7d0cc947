#include "parser/edit/job_edits.hpp"

#include <algorithm>

#include <fmt/ranges.h>

#include "parser/cards/operands.hpp"
#include "parser/jes3/keywords.hpp"
#include "parser/jes3/parameters.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

std::string_view operands_in(std::string_view statement) {
  take_field(statement);
  return statement;
}

/// KEYWORD=value, as a view into the statement; empty if it is not there.
std::string_view operand_in(std::string_view statement, Verb verb, const Keyword* keyword) {
  std::string_view found;
  ListCursor list(operands_in(statement));
  while (const auto operand = list.next()) {
    if (find_keyword(verb, split_operand(*operand).keyword) == keyword) found = *operand;
  }
  return found;
}

const StatementPlace* find_statement(const Document& document, const JobDefinition& job, Verb verb) {
  const std::span<const StatementPlace> statements = document.statements_of(job);
  const auto found =
      std::ranges::find_if(statements, [&](const StatementPlace& statement) { return statement.is(verb); });
  return found == statements.end() ? nullptr : &*found;
}

/// `check` sees each operand before it is overwritten.
std::string with_card(std::string statement, const NetCard& old, const NetCard& card, auto check) {
  const auto set = [&](bool differs, std::string_view keyword, const auto& value) {
    if (!differs) return;
    check(operand_in(statement, Verb::net, find_keyword(Verb::net, keyword)));
    statement = with_keyword(std::move(statement), Verb::net, keyword, value());
  };
  const bool bare = card.release.size() == 1 && old.release.size() == 1 &&
                    !operand_in(statement, Verb::net, find_keyword(Verb::net, "RELEASE")).ends_with(')');
  set(card.id != old.id, "NETID", [&] { return card.id.str(); });
  set(card.nhold != old.nhold, "NHOLD", [&] { return std::to_string(card.nhold); });
  set(card.release != old.release, "RELEASE", [&] {
    const std::string names = fmt::format("{}", fmt::join(card.release, ","));
    return bare || names.empty() ? names : '(' + names + ')';
  });
  set(card.netrel != old.netrel, "NETREL",
      [&] { return card.netrel ? fmt::format("({},{})", card.netrel->net, card.netrel->job) : ""; });
  return statement;
}

/// What a word of a claim becomes; none if it does not name the job, or the network, that is renamed.
QualifiedName name_in_claim(std::string_view word) {
  const std::size_t dot = word.find('.');
  return {Name(dot == std::string_view::npos ? "" : to_upper(word.substr(0, dot))),
          Name(to_upper(word.substr(dot + 1)))};
}

std::optional<QualifiedName> with_new_part(const QualifiedName& named, const QualifiedName& old, Name name) {
  if (old.job.empty() && named.net == old.net) return QualifiedName{name, named.job};
  if (!old.job.empty() && named.job == old.job && (named.net.empty() || named.net == old.net))
    return QualifiedName{named.net, name};
  return std::nullopt;
}

}  // namespace

void refuse_variable_in(std::string_view text, const Document& document, const StatementPlace& statement) {
  if (!has_byte(text, one_of<'%', '&', '{'>)) return;
  throw document.fault_at(document.lines_of(statement).front(), "the edit would overwrite a variable",
                          "change this card yourself");
}

void refuse_template(const Document& document, const StatementPlace& statement) {
  for (const std::size_t line : document.lines_of(statement)) {
    const std::string_view card = document.file.line(line);
    if (card.find("{{") != std::string_view::npos || card.find("{%") != std::string_view::npos)
      throw document.fault_at(line, "djc cannot edit a statement that has the marks of a template",
                              "change this card yourself");
  }
}

std::string with_name(const std::string& statement, Name name) {
  const std::size_t operation = statement.find_first_not_of(' ', statement.find(' '));
  return fmt::format("//{:{}} {}", name, operation - 3, statement.substr(operation));
}

std::string with_keyword(std::string statement, Verb verb, std::string_view keyword,
                         const std::string& value) {
  const Keyword* row = find_keyword(verb, keyword);
  const std::string_view operand = operand_in(statement, verb, row);
  if (operand.empty()) {
    const bool is_terse = operand_in(statement, verb, find_keyword(verb, "NETID")).starts_with("ID=") &&
                          !row->short_name.empty();
    const std::string_view comma = operands_in(statement).empty() ? "" : ",";
    return value.empty()
               ? statement
               : fmt::format("{}{}{}={}", statement, comma, is_terse ? row->short_name : row->name, value);
  }
  const auto start = static_cast<std::size_t>(operand.data() - statement.data());
  const std::size_t old_value = split_operand(operand).value.size();
  if (!value.empty()) return statement.replace(start + operand.size() - old_value, old_value, value);
  if (operand == operands_in(statement)) return "";
  return statement.erase(statement[start - 1] == ',' ? start - 1 : start, operand.size() + 1);
}

void reshape_job(Rewrite& rewrite, const JobDefinition& job, Name name, const std::optional<NetCard>& card) {
  const Document& document = rewrite.document;
  const StatementPlace& job_statement = document.statements_of(job).front();
  if (name != job.name) {
    const std::string text = logical_text(document, job_statement);
    refuse_variable_in(text.substr(0, text.find(' ')), document, job_statement);
    rewrite.replace(job_statement, with_name(text, name));
  }
  if (card == job.net) return;
  const StatementPlace* net = find_statement(document, job, Verb::net);
  const auto check = [&](std::string_view operand) {
    refuse_variable_in(operand, document, net != nullptr ? *net : job_statement);
  };
  if (net == nullptr) return rewrite.insert_after(job_statement, with_card("//*NET ", {}, *card, check));
  refuse_template(document, *net);
  rewrite.replace(*net, card ? with_card(logical_text(document, *net), job.net_card(), *card, check) : "");
}

void set_keyword(Rewrite& rewrite, const JobDefinition& job, const std::string& keyword,
                 const std::string& value) {
  const Document& document = rewrite.document;
  const Verb verb = find_keyword(Verb::net, keyword) != nullptr ? Verb::net : Verb::main;
  if (find_keyword(verb, keyword) == nullptr)
    throw Error(fmt::format("neither //*NET nor //*MAIN has a keyword {}", keyword),
                "write KEY=VALUE, such as NHOLD=2");
  bool is_coded = false;
  for (const StatementPlace& statement : document.statements_of(job)) {
    if (statement.is(verb)) refuse_template(document, statement);
    const std::string text = statement.is(verb) ? logical_text(document, statement) : "";
    if (operand_in(text, verb, find_keyword(verb, keyword)).empty()) continue;
    rewrite.replace(statement, with_keyword(text, verb, keyword, value));
    is_coded = true;
  }
  if (is_coded || value.empty()) return;
  if (const StatementPlace* own = find_statement(document, job, verb))
    return rewrite.replace(*own, with_keyword(logical_text(document, *own), verb, keyword, value));
  rewrite.insert_after(document.statements_of(job).front(),
                       with_keyword(statement_name(verb) + ' ', verb, keyword, value));
}

void rename_in_claims(Rewrite& rewrite, const QualifiedName& old, Name name) {
  rename_in_claims(rewrite, [&](const QualifiedName& named) { return with_new_part(named, old, name); });
}

void rename_in_claims(Rewrite& rewrite, const Renaming& renaming) {
  const Document& document = rewrite.document;
  for (std::size_t line = 0; line < document.file.size(); ++line) {
    const std::string_view card = up_to(document.file.line(line), last_jes3_column);
    const std::size_t colon = document.is_comment(line) ? card.find(':') : std::string_view::npos;
    std::string_view words = colon == std::string_view::npos ? "" : trim(card.substr(colon + 1));
    if (words.empty() || to_upper(trim(card.substr(3, colon - 3))) != "DJC" ||
        to_upper(take_field(words)) != "CLAIM")
      continue;
    std::string text(card.substr(0, static_cast<std::size_t>(words.data() - card.data())));

    bool renamed = false;
    while (!words.empty()) {
      const std::string_view word = take_field(words);
      const std::optional<QualifiedName> now = renaming(name_in_claim(word));
      renamed = renamed || now;
      text.append(now ? now->str() : std::string(word)) += ' ';
    }
    if (renamed && !rewrite.replace_card(line, text, last_jes3_column))
      throw document.fault_at(line, "the claim is too long for its card with the new name", "");
  }
}

}  // namespace djc
