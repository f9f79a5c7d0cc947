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

void warn_of_idle_lines(Output& out, const Omissions& omissions) {
  int left = 3;
  for (const Omission& idle : omissions) {
    if (idle.kind != OmissionKind::line || idle.line == 0 || left-- <= 0) continue;
    print_finding(
        out, {.rule = "no-effect",
              .severity = Severity::warning,
              .file = idle.file,
              .span = {idle.line, 1, static_cast<std::uint32_t>(std::max<std::size_t>(idle.name.size(), 1))},
              .card = idle.name,
              .message = idle.message,
              .help = idle.help});
  }
}

}  // namespace djc
