#include "parser/edit/fix.hpp"

#include <algorithm>

#include "parser/edit/job_edits.hpp"
#include "parser/edit/layout.hpp"
#include "parser/jes3/parameters.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

const JobDefinition* job_on(const Document& document, std::size_t line) {
  const auto after = std::ranges::upper_bound(document.jobs, line + 1, {},
                                              [](const SharedDefinition& job) { return job->line; });
  return after == document.jobs.begin() || (*std::prev(after))->last_line <= line ? nullptr
                                                                                  : std::prev(after)->get();
}

Fix repair_card(const Document& document, const JobDefinition& job, const Finding& finding) {
  NetCard card = job.net_card();
  const auto* nhold = std::get_if<std::int32_t>(&finding.repair);
  if (nhold != nullptr) {
    card.nhold = *nhold;
  } else if (finding.anchor.keyword == "NETREL") {
    card.netrel->job = std::get<Name>(finding.repair);
  } else {
    std::ranges::replace(card.release, finding.anchor.item, std::get<Name>(finding.repair));
  }
  Rewrite rewrite(document, EditMode::compat);
  reshape_job(rewrite, job, job.name, card);
  return {nhold != nullptr ? fmt::format("set the NHOLD of {} to {}", job.name, *nhold)
                           : fmt::format("correct {} to {} in the {} of {}", finding.anchor.item,
                                         std::get<Name>(finding.repair), finding.anchor.keyword, job.name),
          std::move(rewrite.changes)};
}

std::optional<Fix> move_up(const Document& document, const JobDefinition& job,
                           const StatementPlace& statement) {
  const std::span<const StatementPlace> all = document.statements_of(job);
  const bool is_one_of_two =
      std::ranges::count_if(all, [](const StatementPlace& one) { return one.is(Verb::net); }) > 1;
  if (!statement.is(Verb::main) && !statement.is(Verb::netacct) &&
      (!statement.is(Verb::net) || is_one_of_two))
    return std::nullopt;
  // It goes after the JES3 statements that are in their place, since a later //*MAIN outranks an earlier one.
  const StatementPlace* before = all.data();
  while (before + 1 != &statement && before[1].is_jes3 && before[1].can_flow() && !before[1].has_data)
    ++before;
  const std::size_t target = std::max(last_line_of(document, *before), last_line_of(document, all.front()));
  Fix fix{fmt::format("move the {} of {} up, to follow its JOB statement", statement_name(statement.verb),
                      job.name),
          {}};
  for (const CardParts& card : parts_of(document, statement)) {
    if (card.line == target) return std::nullopt;
    fix.changes[card.line] = {};
    fix.changes.try_emplace(target, 1, std::string(document.file.line(target)))
        .first->second.emplace_back(document.file.line(card.line));
  }
  return fix;
}

/// Takes the lost text out of the comment or the tail, into the operands. False if it is in neither.
bool move_into_operands(CardParts& card, std::size_t offset, std::size_t width, std::size_t last_column) {
  if (offset == last_column && card.comment.empty()) {
    // Where the lost text runs into a sequence number, the two cannot be told apart.
    if (width > 4 && std::all_of(card.tail.begin() + static_cast<std::ptrdiff_t>(width) - 4,
                                 card.tail.begin() + static_cast<std::ptrdiff_t>(width),
                                 [](char32_t c) { return c >= U'0' && c <= U'9'; }))
      return false;
    card.operands += card.tail.substr(0, width);
    card.tail.replace(0, width, width, U' ');
    if (card.tail.find_first_not_of(U' ') == std::u32string::npos)
      card = {card.line, card.lead, card.operands};
    return true;
  }
  if (offset != card.comment_offset || card.comment.empty()) return false;
  const bool has_comma = card.operands.ends_with(U',');
  const std::u32string lost = card.comment.substr(0, width).substr(card.comment.starts_with(U',') ? 1 : 0);
  card.operands += (has_comma ? U"" : U",") + lost;
  const std::size_t rest = std::min(card.comment.find_first_not_of(U' ', width), card.comment.size());
  card.comment.erase(0, rest);
  card.comment_offset += rest;
  return true;
}

std::optional<Fix> restore_operand(const Document& document, const StatementPlace& statement,
                                   const Finding& finding) {
  std::vector<CardParts> cards = parts_of(document, statement);
  const std::size_t line = finding.span.line - 1;
  const std::u32string text = widened(document.file.line(line));
  const std::u32string lost = text.substr(finding.span.column - 1, finding.span.width);
  if (const auto card = std::ranges::find(cards, line, &CardParts::line); card != cards.end()) {
    if (!move_into_operands(*card, finding.span.column - 1, finding.span.width, last_column_of(statement)))
      return std::nullopt;
  } else {
    // It is on the card after the last, which is joined to the statement.
    CardParts next = parts_of_card(line, text, statement);
    next.lead = U"//*";
    next.operands.erase(0, next.operands.starts_with(U',') ? 1 : 0);
    cards.back().operands += U',';
    cards.push_back(std::move(next));
  }
  std::u32string whole = cards.front().lead;
  for (const CardParts& card : cards) whole += card.operands;
  return Fix{fmt::format("join {} to the operands", narrowed(lost)),
             lay_out(narrowed(whole), statement, cards, EditMode::compat)};
}

}  // namespace

std::optional<Fix> fix_for(const Document& document, const Finding& finding) try {
  const std::size_t line = finding.span.line - 1;
  const JobDefinition* job = job_on(document, line);
  const StatementPlace* statement = document.statement_on(line);
  // A link may change two files.
  if (job == nullptr || statement == nullptr || std::holds_alternative<QualifiedName>(finding.repair))
    return std::nullopt;
  if (!std::holds_alternative<std::monostate>(finding.repair)) return repair_card(document, *job, finding);
  if (finding.rule == fault::misplaced) return move_up(document, *job, *statement);
  if (finding.rule == fault::lost_operand && statement->can_flow())
    return restore_operand(document, *statement, finding);
  return std::nullopt;
} catch (const NoRoom&) {
  return std::nullopt;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace djc
