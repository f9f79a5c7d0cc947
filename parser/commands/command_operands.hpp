#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parser/tokens/tokens.hpp"
#include "scheduler/model/commands.hpp"

namespace djc {

/// The operands of an operator command, which are taken away as they are understood. Every failure is a
/// BadLine.
class CommandOperands {
 public:
  CommandOperands(std::string_view command, std::string_view operands);

  /// The first that is left, as a word.
  Token take(std::string_view what);
  /// Takes an operand that is one of these words, wherever it stands.
  bool take_word(std::string_view words);
  std::optional<std::string_view> take_value(std::string_view keyword);
  /// Empty if the keyword is not there.
  Name take_name(std::string_view keyword, std::string_view what);
  std::vector<JobRef> take_jobs();
  /// J=PAY*, if that is there.
  std::optional<JobPattern> take_job_pattern();
  std::optional<char> take_deadline_type();
  [[nodiscard]] bool begins_with(std::string_view keyword) const;
  [[nodiscard]] bool empty() const { return items_.empty(); }

  /// `forms` shows what djc takes.
  void expect_end(std::string_view forms) const;
  [[noreturn]] void fail(const std::string& cause, std::string_view forms) const;
  /// The whole command, for the log.
  [[nodiscard]] std::string typed() const;

 private:
  std::string_view command_;
  std::vector<std::string_view> items_;
};

// What follows the verb.
Command read_modify(CommandOperands& operands);
Command read_inquiry(CommandOperands& operands);
Command read_call(CommandOperands& operands);
Command read_cancel(CommandOperands& operands);
Command read_vary(CommandOperands& operands);

/// For the first operand of a command: `real` lists those that JES3 takes and djc does not.
[[noreturn]] void fail_on_form(const Token& form, std::string_view real, std::string_view forms);

}  // namespace djc
