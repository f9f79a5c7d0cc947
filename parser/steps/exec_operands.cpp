#include "parser/steps/exec_operands.hpp"

#include <algorithm>
#include <vector>

#include <fmt/format.h>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/steps/cond.hpp"
#include "parser/steps/jcl_keywords.hpp"

namespace djc {
namespace {

/// The keyword of EXEC in KEYWORD or KEYWORD.PROCSTEP; empty for a symbol, and for what cannot be overridden.
std::string_view overriding_keyword(std::string_view coded) {
  const std::string_view keyword = up_to(coded, coded.find('.'));
  return is_keyword_of(Operation::exec, keyword) && keyword != "PGM" && keyword != "PROC" ? keyword : "";
}

/// With no value, it is only removed. PARM and PARMDD exclude each other.
void set_operand(std::vector<Operand>& operands, std::string_view keyword, std::string_view value) {
  const bool is_parm = keyword.starts_with("PARM");
  std::erase_if(operands, [&](const Operand& old) {
    return old.keyword == keyword || (is_parm && is_among(old.keyword, "PARM PARMDD"));
  });
  if (!value.empty()) operands.push_back({keyword, value});
}

void check_exec_value(std::string_view keyword, std::string_view value) {
  if (value.empty() || has_symbol(value)) return;
  if (keyword == "COND") read_cond(value, false);
  if (keyword == "PGM" && !value.starts_with("*.") && !has_byte(value, not_ascii)) read_name(value, "PGM");
}

}  // namespace

std::string_view procedure_of(std::string_view operands) {
  if (operands.starts_with("PGM=")) return {};
  const Operand first = split_operand(ListCursor(operands).next().value_or(""));
  return first.keyword.empty() ? first.value : find_operand(operands, "PROC").value_or("");
}

void check_exec_operands(const EffectiveStatement& statement, bool is_call) {
  statement.for_each_operand([&](const Operand& operand) {
    const std::string_view keyword = up_to(operand.keyword, operand.keyword.find('.'));
    if (!is_call) check_keyword(statement, keyword);
    if (!is_call || keyword == "COND") check_exec_value(keyword, operand.value);
  });
}

bool overrides_steps(std::string_view call) {
  for (ListCursor list(call); const auto item = list.next();) {
    if (!overriding_keyword(split_operand(*item).keyword).empty()) return true;
  }
  return false;
}

std::string overridden_exec(std::string_view own, Name step, bool is_first, std::string_view call) {
  std::vector<Operand> merged;
  for (ListCursor list(own); const auto item = list.next();) merged.push_back(split_operand(*item));
  // What is coded for one step outranks what is coded for all.
  for (const bool for_one_step : {false, true}) {
    for (ListCursor list(call); const auto item = list.next();) {
      const auto [coded, value] = split_operand(*item);
      const std::string_view keyword = overriding_keyword(coded);
      if (keyword.empty()) continue;
      // PARM goes to the first step, and removes that of the others.
      if (!for_one_step && keyword == coded)
        set_operand(merged, keyword, is_first || !keyword.starts_with("PARM") ? value : "");
      if (for_one_step && keyword != coded && Name(from(coded, keyword.size() + 1)) == step)
        set_operand(merged, keyword, value);
    }
  }
  std::string text;
  for (const auto& [keyword, value] : merged)
    text.append(text.empty() ? "" : ",").append(keyword).append(keyword.empty() ? "" : "=").append(value);
  return text;
}

}  // namespace djc
