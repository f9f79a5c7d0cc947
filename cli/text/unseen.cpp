#include "cli/text/unseen.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <fmt/ranges.h>

#include "cli/text/findings.hpp"
#include "cli/wording/unseen.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

void print_unseen(Output& out, const Omissions& omissions) {
  if (!omissions.empty()) out.line(unseen_text(omissions) + '.', Style::warning);
}

void warn_of_no_effect(Output& out, const Omissions& omissions) {
  int left = 3;
  for (const Omission& line : omissions) {
    if (line.kind != OmissionKind::line || line.line == 0 || left-- <= 0) continue;
    print_finding(
        out, {.rule = "no-effect",
              .severity = Severity::warning,
              .file = line.file,
              .span = {line.line, 1, static_cast<std::uint32_t>(std::max<std::size_t>(line.name.size(), 1))},
              .card = line.name,
              .message = line.message,
              .help = line.help});
  }
}

}  // namespace djc
