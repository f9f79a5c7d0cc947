#include "parser/library/libraries.hpp"

#include <algorithm>
#include <utility>

#include "parser/jcl/statement_reader.hpp"
#include "parser/jcl/structure_check.hpp"
#include "parser/jcl/unset_variables.hpp"
#include "parser/library/data_sets.hpp"
#include "parser/steps/access_cards.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// A member's file may be in either case, and may have an extension.
std::map<std::string, std::string> list_members(const std::string& folder) {
  std::map<std::string, std::string> paths;
  for (const std::string& path : members_of(folder, nullptr, Aliases::listed))
    paths.emplace(to_upper(stem_of(path)), path);
  return paths;
}

void check_in_member(CardStatement& statement, StructureCheck& structure) {
  if (statement.kind == CardStatement::Kind::jes3 && statement.verb < Verb::command) {
    statement.warn_ignored(fault::misplaced, statement.operation_span,
                           "JES3 does not see its statements in a procedure or an INCLUDE group",
                           "move it into the job");
  } else if (statement.operation == Operation::job || statement.operation == Operation::jcllib) {
    statement.error(fault::misplaced, statement.operation_span,
                    fmt::format("a procedure or an INCLUDE group cannot hold {}", statement.operation),
                    "move it into the job");
  } else if (statement.kind == CardStatement::Kind::jcl && statement.operation != Operation::proc &&
             statement.operation != Operation::pend) {
    structure.take(statement);
  }
}

}  // namespace

bool bears_on_expansion(const CardStatement& statement) {
  using enum Operation;
  const Operation operation = statement.operation;
  if (statement.kind != CardStatement::Kind::jcl) return access_card_in(statement).has_value();
  return operation == dd || operation == exec || operation == proc || operation == schedule ||
         (operation >= if_then && operation <= output);
}

bool Libraries::has(const std::string& data_set) const {
  return std::ranges::any_of(catalog_, [&](const DataSet& entry) {
    return entry.is_library && (entry.name == data_set || entry.name == any_library);
  });
}

const Member* Libraries::find(const std::string& data_set, const std::string& member) {
  const std::string name = data_set + '(' + member + ')';
  const std::scoped_lock lock(mutex_);
  const auto [slot, is_new] = members_.try_emplace(name);
  if (const std::optional<DataSet> source = is_new ? source_of(slot->first) : std::nullopt)
    slot->second = read(*source);
  return slot->second.get();
}

const std::string* Libraries::text_of(const std::string& name) {
  const std::scoped_lock lock(mutex_);
  const auto [slot, is_new] = texts_.try_emplace(name);
  std::optional<std::string>& text = slot->second;
  if (const std::optional<DataSet> source = is_new ? source_of(name) : std::nullopt) {
    const Member member{source->name, shortest_path(source->path)};
    text = masked_data_set({member.file, source->text, source->first_line}, encoding_);
    if (listener_) listener_(member, *text);
  }
  return text ? &*text : nullptr;
}

std::optional<DataSet> Libraries::source_of(const std::string& name) {
  const std::scoped_lock lock(mutex_);
  const std::size_t bracket = name.find('(');
  if (bracket == std::string::npos || !name.ends_with(')')) {
    const auto own = std::ranges::find_if(
        catalog_, [&](const DataSet& entry) { return entry.name == name && !entry.is_library; });
    return own == catalog_.end() ? std::nullopt : std::optional(*own);
  }
  const std::string member = name.substr(bracket + 1, name.size() - bracket - 2);
  const std::optional<DataSet> own = locate(name.substr(0, bracket), member);
  return own ? own : locate(std::string(any_library), member);
}

std::optional<DataSet> Libraries::locate(const std::string& data_set, const std::string& member) {
  const std::string name = fmt::format("{}({})", data_set, member);
  if (const auto own = std::ranges::find(catalog_, name, &DataSet::name); own != catalog_.end()) return *own;
  for (const DataSet& library : catalog_) {
    if (!library.is_library || library.name != data_set || library.path.empty()) continue;
    const auto [folder, is_new] = folders_.try_emplace(library.path);
    if (is_new) folder->second = list_members(library.path);
    if (const auto path = folder->second.find(member); path != folder->second.end())
      return DataSet{name, false, path->second};
  }
  return std::nullopt;
}

std::unique_ptr<Member> Libraries::read(const DataSet& source) const {
  auto member = std::make_unique<Member>(Member{source.name, shortest_path(source.path)});
  std::string text;
  const auto keep_text = [&](const Card& card) { text.append(card.text) += '\n'; };
  StatementReader statements(
      CardReader(open_deck({member->file, source.text, source.first_line}, encoding_), keep_text), dialect_);
  StructureCheck structure;
  while (CardStatement* statement = statements.next()) {
    check_in_member(*statement, structure);
    report_unset_variables(*statement);
    std::ranges::move(std::exchange(statement->findings, {}), std::back_inserter(member->findings));
    if (bears_on_expansion(*statement)) member->statements.push_back(*statement);
  }
  std::ranges::move(structure.finish(), std::back_inserter(member->findings));
  for (Finding& finding : member->findings) finding.file = member->file;
  if (listener_) listener_(*member, text);
  return member;
}

}  // namespace djc
