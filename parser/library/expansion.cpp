#include "parser/library/expansion.hpp"

#include <algorithm>

#include "parser/cards/operands.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

constexpr std::size_t max_nesting = 15;
/// Far above z/OS's 255 steps. Members that call each other many times over would otherwise never end.
constexpr std::size_t max_members_entered = 10'000;

std::string_view procedure_of(std::string_view operands) {
  if (operands.starts_with("PGM=")) return {};
  const Operand first = split_operand(ListCursor(operands).next().value_or(""));
  return first.keyword.empty() ? first.value : find_operand(operands, "PROC").value_or("");
}

}  // namespace

void Expansion::take(const CardStatement& statement, bool in_procedure) {
  if (!bears_on_expansion(statement)) return;
  if (statement.operation == Operation::proc) in_stream_.push_back({statement.name, ""});
  if (in_procedure) return in_stream_.back().statements.push_back(statement);
  perform(statement);
  while (!frames_.empty()) {
    Frame& frame = frames_.back();
    if (frame.next < frame.member->statements.size()) {
      perform(frame.member->statements[frame.next++]);
    } else {
      leave();
    }
  }
}

void Expansion::perform(const CardStatement& statement) {
  const std::string_view operands = statement.operands();
  switch (statement.operation) {
    case Operation::exec:
      if (std::ranges::none_of(frames_, &Frame::is_procedure)) ++job_.steps;
      return call(statement);
    case Operation::include: return include(statement);
    case Operation::set: return assign_symbols(symbols_, operands, symbols_);
    case Operation::proc:
      // The values on the EXEC statement outrank the procedure's own.
      assign_symbols(symbols_, operands, frames_.back().symbols);
      return assign_symbols(symbols_, frames_.back().overrides, frames_.back().symbols);
    default:
      for (const std::string_view name : items_of(find_operand(operands, "ORDER").value_or("")))
        order_.push_back(unquoted(substitute(name, symbols_)));
  }
}

void Expansion::call(const CardStatement& statement) {
  const std::string_view coded = procedure_of(statement.operands());
  if (coded.empty()) return;
  const std::string name = substitute(coded, symbols_);
  const auto own = std::ranges::find(in_stream_, name, &Member::name);
  if (own != in_stream_.end()) return enter(statement, *own);
  const auto supplies = [&](const std::string& library) { return libraries_.find(library, name) != nullptr; };
  if (libraries_.empty() || std::ranges::none_of(order_, supplies)) job_.calls_procedure = true;
  const Member* member = search(statement, coded, name);
  member != nullptr ? enter(statement, *member) : note_not_found(statement, name);
}

void Expansion::include(const CardStatement& statement) {
  const std::string_view coded = find_operand(statement.operands(), "MEMBER").value_or("");
  const Member* member = coded.empty() ? nullptr : search(statement, coded, substitute(coded, symbols_));
  if (member != nullptr) return enter(statement, *member);
  has_unread_include = true;
  note_not_found(statement, substitute(coded, symbols_));
}

void Expansion::note_not_found(const CardStatement& statement, const std::string& name) {
  const bool in_member = !frames_.empty() && !frames_.back().member->file.empty();
  not_found.push_back(
      {OmissionKind::member, in_member ? frames_.back().member->file : *job_.file, statement.line(),
       from_1252(name),
       from_1252(fmt::format("{} {} was not found; --library says where to look",
                             statement.operation == Operation::exec ? "procedure" : "INCLUDE group", name))});
}

const Member* Expansion::search(const CardStatement& statement, std::string_view coded,
                                const std::string& name) {
  // A system symbol has no value off the system.
  if (libraries_.empty() || !is_name(name)) return nullptr;
  std::vector<std::string> searched = order_;
  std::ranges::move(site_.data_sets_of(job_.procedure_library()), std::back_inserter(searched));
  std::vector<std::string> known;
  std::vector<std::string> unknown;
  for (const std::string& library : searched) {
    if (const Member* member = libraries_.find(library, name)) return member;
    (libraries_.has(library) ? known : unknown).push_back(library);
  }
  if (known.empty()) return nullptr;
  report(statement, unknown.empty() ? Severity::error : Severity::warning, fault::missing_member,
         statement.span_of(coded), fmt::format("there is no member {} in {}", name, listed(known, "or")),
         unknown.empty()
             ? "correct the name, or add its library to JCLLIB"
             : fmt::format("it may be in {}; say where that is with --library", listed(unknown, "or")));
  return nullptr;
}

void Expansion::enter(const CardStatement& statement, const Member& member) {
  const auto fail = [&](const std::string& cause, const std::string& remedy) {
    report(statement, Severity::error, fault::nesting, statement.operation_span, cause, remedy);
    // One fault of this kind is enough, and going on would find it again by every other path.
    entered_ = max_members_entered + 1;
  };
  if (entered_ > max_members_entered) return;
  const bool is_procedure = statement.operation == Operation::exec;
  if (auto again = std::ranges::find(frames_, &member, &Frame::member); again != frames_.end()) {
    std::string path;
    for (; again != frames_.end(); ++again) path += again->member->name + " -> ";
    return fail(fmt::format("these members use each other in a loop: {}{}", path, member.name),
                "remove this statement");
  }
  if (static_cast<std::size_t>(std::ranges::count(frames_, is_procedure, &Frame::is_procedure)) ==
      max_nesting) {
    return fail(
        fmt::format("{} are nested more than 15 deep", is_procedure ? "procedures" : "INCLUDE groups"),
        "join some of them");
  }
  if (++entered_ > max_members_entered)
    return fail("the job uses members more than 10,000 times", "split it");
  if (!member.file.empty() && std::ranges::count(used, &member) == 0) {
    used.push_back(&member);
    std::ranges::copy(member.findings, std::back_inserter(findings));
  }
  frames_.push_back({&member, is_procedure, symbols_, is_procedure ? std::string(statement.operands()) : ""});
  assign_symbols(symbols_, frames_.back().overrides, frames_.back().symbols);
}

void Expansion::leave() {
  if (frames_.back().is_procedure) symbols_ = std::move(frames_.back().symbols);
  frames_.pop_back();
}

void Expansion::report(const CardStatement& statement, Severity severity, std::string_view rule, Span span,
                       const std::string& message, const std::string& help) {
  Finding& finding = findings.emplace_back(statement.finding(severity, rule, span, message, help));
  if (!frames_.empty()) finding.file = frames_.back().member->file;
}

}  // namespace djc
