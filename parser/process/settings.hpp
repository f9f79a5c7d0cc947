#pragma once

#include <span>
#include <string>
#include <string_view>

#include "parser/cards/card_statement.hpp"
#include "parser/process/items.hpp"
#include "scheduler/model/process.hpp"

namespace djc {

/// Reads the items of one statement into settings, with their symbols replaced and their values checked.
/// Faults are reported on the statement.
class SettingsReader {
 public:
  /// A symbol with no value is an error only if `must_resolve`, since otherwise the submitter may yet give it
  /// one.
  SettingsReader(CardStatement& statement, const Symbols& symbols, DateForm date_form, bool must_resolve)
      : statement_(statement), symbols_(symbols), date_form_(date_form), must_resolve_(must_resolve) {}

  /// `kind` is as for find_process_keyword(). The keywords of FROM and TO are kept as FROM.DSN and so on.
  void read(std::string_view kind, std::span<const Item> items, ControlStatement& settings);
  /// None if a symbol in it has no value.
  std::optional<std::string> resolve(std::string_view value);

 private:
  void read_item(std::string_view kind, const Item& item, ControlStatement& settings);
  void check_exclusions(std::span<const Item> items);

  CardStatement& statement_;
  const Symbols& symbols_;
  DateForm date_form_;
  bool must_resolve_;
};

/// Takes the keywords of PROCESS or SUBMIT into the definition. Throws BadValue.
void apply_settings(const ControlStatement& settings, DateForm date_form, ProcessDefinition& process);

void set_text(ControlStatement& settings, const std::string& keyword, const std::string& value);
/// Empty if it is not set.
std::string setting_text(const ControlStatement& settings, std::string_view keyword);

}  // namespace djc
