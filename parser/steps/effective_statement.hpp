#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/cards/card_statement.hpp"
#include "parser/cards/keyword.hpp"
#include "parser/cards/operands.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/step.hpp"

namespace djc {

/// Whether the text has a symbol or a variable with no value. Such text is not judged.
inline bool has_symbol(std::string_view text) { return has_byte(text, one_of<'&', '%'>); }

/// A procedure may be called many times, and a COND may be given to many steps.
void add_finding_once(std::vector<Finding>& findings, Finding finding);

/// A statement with its symbols replaced, and where to report what is wrong with it.
struct EffectiveStatement {
  /// `part` is a view into `operands`. An error does not keep the job from being simulated.
  [[nodiscard]] Finding finding(Severity severity, std::string_view rule, std::string_view part,
                                std::string_view message, std::string_view help) const;

  void report(Severity severity, std::string_view rule, std::string_view part, std::string_view message,
              std::string_view help) const;
  void report_at(Severity severity, std::string_view rule, Span span, std::string_view message,
                 std::string_view help) const;

  /// Gives each operand to `read`, and reports any BadValue that it throws.
  void for_each_operand(auto read) const {
    for (ListCursor list(operands); const auto item = list.next();) {
      try {
        read(split_operand(*item));
      } catch (const BadValue& bad) {
        report(Severity::error, fault::bad_value, bad.part, bad.cause, bad.remedy);
      }
    }
  }

  const CardStatement& cards;
  std::string_view operands;  ///< They last as long as the job is being read.
  CardPlace place;
  const std::string& file;
  std::vector<Finding>& findings;
};

}  // namespace djc
