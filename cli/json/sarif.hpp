#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/json/writer.hpp"
#include "parser/edit/fix.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// A mend as replacements of whole lines, with the file's own line ends.
struct SarifFix {
  struct Replacement {
    std::size_t line;
    std::size_t end_line;
    std::size_t end_column;
    std::string text;
  };

  std::string description;
  std::vector<Replacement> replacements{};
};

/// False for a file whose lines or characters other tools would not find.
bool takes_sarif_fixes(const SavedFile& file);
/// None if it would show a password.
std::optional<SarifFix> sarif_fix(const SavedFile& file, const Fix& fix);

/// A whole SARIF 2.1.0 log. `fixes` has one item for each finding.
void write_sarif(JsonWriter& json, const std::vector<Finding>& findings,
                 const std::vector<std::optional<SarifFix>>& fixes, const Omissions& unseen);

}  // namespace djc
