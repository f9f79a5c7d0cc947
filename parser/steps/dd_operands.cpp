#include "parser/steps/dd_operands.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include <fmt/format.h>

#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/cards/values.hpp"
#include "parser/steps/jcl_keywords.hpp"

namespace djc {
namespace {

void read_disp(std::string_view value, DdOperands& dd) {
  dd.has_disp = !value.empty();
  ListCursor parts(inside_brackets(value));
  const std::string_view status = parts.next().value_or("");
  const std::string_view normal = parts.next().value_or("");
  const std::string_view abnormal = parts.next().value_or("");
  // SHARE is an old spelling.
  if (!status.empty()) dd.status = status == "SHARE" ? DataStatus::shared : from_word<DataStatus>(status);
  dd.is_deleted = normal == "DELETE";
  if (has_symbol(value)) return;
  if (!dd.status) as_choice(status, {.name = "the status in DISP", .choices = "NEW OLD SHR MOD"});
  if (!normal.empty())
    as_choice(normal, {.name = "the normal disposition", .choices = "CATLG DELETE KEEP PASS UNCATLG"});
  if (!abnormal.empty())
    as_choice(abnormal, {.name = "the abnormal disposition", .choices = "DELETE CATLG KEEP UNCATLG"});
  if (const auto more = parts.next())
    throw BadValue{*more, "DISP has more than three parts", "code DISP=(status,normal,abnormal)"};
}

void read_positional(std::string_view value, DdOperands& dd) {
  dd.is_dummy = dd.is_dummy || value == "DUMMY" || value == "DYNAM";
  dd.is_in_stream = dd.is_in_stream || value == "*" || value == "DATA";
  dd.has_unknown_operand = dd.has_unknown_operand || has_symbol(value);
}

/// Throws BadValue. False if the keyword is none that djc needs.
bool read_dd_operand(const Operand& operand, DdOperands& dd) {
  const auto [keyword, value] = operand;
  if (keyword == "DSN" || keyword == "DSNAME") {
    dd.data_set = value;
    dd.is_dummy = dd.is_dummy || value == "NULLFILE";

  } else if (keyword == "DISP") {
    read_disp(value, dd);
  } else if (keyword == "SYSOUT") {
    dd.is_sysout = true;
    ListCursor parts(inside_brackets(value));
    dd.is_internal_reader = parts.next() && parts.next() == "INTRDR";
  } else {
    if (keyword == "DDNAME") dd.later_dd = value;

    dd.has_unknown_operand = dd.has_unknown_operand || has_symbol(keyword);
    return false;
  }
  return true;
}

/// The keyword that stands for an operand, whichever way it is spelt.
std::string_view identity_of_operand(std::string_view operand) {
  const std::string_view keyword = split_operand(operand).keyword;
  if (keyword == "DSNAME") return "DSN";
  if (keyword.empty()) return operand == "DATA" ? "*" : operand;
  return keyword == "VOLUME" ? "VOL" : keyword;
}

/// Whether an operand of the override removes one of the procedure's, since they exclude each other.
bool removes(const DdOperands& override, std::string_view coded, std::string_view own) {
  if (coded == own) return true;
  if (coded == "DUMMY") return own != "DCB";
  if (coded == "DSN")
    return !override.data_set.empty() &&
           (is_among(own, "* DDNAME DLM DYNAM PATH") || (own == "DUMMY" && !override.is_dummy));
  if (coded == "DISP") return is_among(own, "* DDNAME DLM DYNAM PATH SYSOUT");
  if (coded == "SYSOUT") return is_among(own, "* DDNAME DISP DLM DUMMY DYNAM PATH");
  if (is_among(coded, "* DDNAME PATH")) return !is_among(own, "DCB BLKSIZE LRECL");
  return own == "DDNAME" ? !is_among(coded, "DCB LIKE REFDD") : coded == "SUBSYS" && own == "DUMMY";
}

/// DCB is overridden a subparameter at a time.
std::string overridden_dcb(std::string_view own, std::string_view override) {
  std::vector<std::string_view> parts = items_of(override);
  for (const std::string_view part : items_of(own)) {
    const std::string_view keyword = split_operand(part).keyword;
    if (!keyword.empty() && !find_operand(inside_brackets(override), keyword)) parts.push_back(part);
  }
  std::erase_if(parts, [](std::string_view part) { return part.ends_with('='); });
  return parts.empty() ? "DCB=" : fmt::format("DCB=({})", fmt::join(parts, ","));
}

}  // namespace

DdOperands::DdOperands(std::string_view operands, const EffectiveStatement* checked)
    : all(operands), has_reference(operands.find("*.") != std::string_view::npos) {
  for (ListCursor list(operands); const auto item = list.next();) {
    const Operand operand = split_operand(*item);
    try {
      if (operand.keyword.empty()) {
        read_positional(operand.value, *this);
        if (checked != nullptr) check_positional(*checked, operand.value);
      } else if (!read_dd_operand(operand, *this) && checked != nullptr) {
        check_keyword(*checked, operand.keyword);
      }
    } catch (const BadValue& bad) {
      if (checked != nullptr)
        checked->report(Severity::error, fault::bad_value, bad.part, bad.cause, bad.remedy);
    }
  }
}

std::string overridden_dd(std::string_view own, std::string_view override) {
  const DdOperands overriding(override);
  std::vector<std::string> merged;
  for (ListCursor list(override); const auto item = list.next();) {
    const std::optional<std::string_view> own_dcb =
        item->starts_with("DCB=") ? find_operand(own, "DCB") : std::nullopt;
    merged.push_back(own_dcb ? overridden_dcb(*own_dcb, from(*item, 4)) : std::string(*item));
  }
  const std::size_t coded = merged.size();
  for (ListCursor list(own); const auto item = list.next();) {
    const auto removes_it = [&](const std::string& operand) {
      return removes(overriding, identity_of_operand(operand), identity_of_operand(*item));
    };
    if (std::ranges::none_of(std::span(merged).first(coded), removes_it)) merged.emplace_back(*item);
  }
  // A keyword with no value only removes that of the procedure.
  std::erase_if(merged, [](std::string_view operand) { return operand.empty() || operand.ends_with('='); });
  std::ranges::stable_partition(
      merged, [](std::string_view operand) { return split_operand(operand).keyword.empty(); });
  return fmt::format("{}", fmt::join(merged, ","));
}

}  // namespace djc
