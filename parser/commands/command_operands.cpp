#include "parser/commands/command_operands.hpp"

#include <algorithm>

#include "parser/cards/operands.hpp"
#include "parser/tokens/literals.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

CommandOperands::CommandOperands(std::string_view command, std::string_view operands) : command_(command) {
  ListCursor list(operands);
  while (const auto item = list.next()) items_.push_back(*item);
}

Token CommandOperands::take(std::string_view what) {
  if (items_.empty()) throw BadLine{command_, "this command is not complete", fmt::format("add {}", what)};
  const std::string_view item = items_.front();
  items_.erase(items_.begin());
  return {item, std::string(item), to_upper(item)};
}

bool CommandOperands::take_word(std::string_view words) {
  const auto found =
      std::ranges::find_if(items_, [&](std::string_view item) { return is_among(to_upper(item), words); });
  if (found == items_.end()) return false;
  items_.erase(found);
  return true;
}

std::optional<std::string_view> CommandOperands::take_value(std::string_view keyword) {
  const auto found = std::ranges::find(
      items_, keyword, [](std::string_view item) { return to_upper(split_operand(item).keyword); });
  if (found == items_.end()) return std::nullopt;
  const std::string_view value = split_operand(*found).value;
  items_.erase(found);
  return value;
}

Name CommandOperands::take_name(std::string_view keyword, std::string_view what) {
  const std::optional<std::string_view> value = take_value(keyword);
  return value ? read_name_literal(*value, what) : Name();
}

std::vector<JobRef> CommandOperands::take_jobs() {
  const std::optional<std::string_view> value = take_value("J");
  std::vector<JobRef> jobs;
  if (!value) return jobs;
  for (const std::string_view item : items_of(*value)) jobs.push_back(read_job_ref(item));
  if (jobs.empty())
    throw BadLine{*value, "J= names no job", "give a number, a name, or a list such as (4,7)"};
  return jobs;
}

std::optional<JobPattern> CommandOperands::take_job_pattern() {
  const bool is_there = std::ranges::any_of(items_, [](std::string_view item) {
    return to_upper(split_operand(item).keyword) == "J" && item.find('*') != std::string_view::npos;
  });
  return is_there ? std::optional(read_pattern(take_value("J").value_or(""))) : std::nullopt;
}

std::optional<char> CommandOperands::take_deadline_type() {
  const std::optional<std::string_view> value = take_value("T");
  if (!value) return std::nullopt;
  if (value->size() == 1 && (is_letter(value->front()) || is_digit(value->front())))
    return to_upper(*value).front();
  throw BadLine{*value, fmt::format("'{}' is not a deadline type", *value), "give one letter or digit"};
}

bool CommandOperands::begins_with(std::string_view keyword) const {
  return !items_.empty() && to_upper(split_operand(items_.front()).keyword) == keyword;
}

void CommandOperands::expect_end(std::string_view forms) const {
  if (items_.empty()) return;
  throw BadLine{items_.front(), fmt::format("djc does not simulate '{}' on this command", items_.front()),
                fmt::format("djc accepts {}", forms)};
}

void CommandOperands::fail(const std::string& cause, std::string_view forms) const {
  throw BadLine{command_, cause, fmt::format("djc accepts {}", forms)};
}

std::string CommandOperands::typed() const { return to_upper(command_); }

void fail_on_form(const Token& form, std::string_view real, std::string_view forms) {
  const bool is_real = is_among(form.word.substr(0, form.word.find('=')), real);
  throw BadLine{form.typed,
                is_real ? "this is a JES3 command, but djc does not simulate it"
                        : fmt::format("'{}' is not a form of this command", form.typed),
                fmt::format("djc accepts {}", forms)};
}

}  // namespace djc
