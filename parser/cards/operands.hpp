#pragma once

// The grammar that JCL and JES3 operands share: commas, brackets, apostrophes and KEYWORD=value.
// Every result is a view into the argument, so that a statement can tell where it stood.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace djc {

/// Walks a list whose items are parted by commas that stand outside brackets and apostrophes.
class ListCursor {
 public:
  explicit ListCursor(std::string_view list) : rest_(list), done_(list.empty()) {}
  std::optional<std::string_view> next();

 private:
  std::string_view rest_;
  bool done_;
};

struct Operand {
  std::string_view keyword;  ///< Empty for a positional operand.
  std::string_view value;
};

Operand split_operand(std::string_view operand);

/// The value of the first operand with this keyword.
std::optional<std::string_view> find_operand(std::string_view operands, std::string_view keyword);

/// What stands inside the brackets around a value; the value itself if it has none.
std::string_view inside_brackets(std::string_view value);
/// The items of (A,B,C); a value with no brackets is a list of one.
std::vector<std::string_view> items_of(std::string_view value);

/// Without its apostrophes; within them, '' and && stand for one character each.
std::string unquoted(std::string_view value);

/// The length of the operand field at the front of the text: up to a blank that stands outside apostrophes.
/// `quoted` says whether a string is open, before and after.
std::size_t operand_field_length(std::string_view text, bool& quoted);

}  // namespace djc
