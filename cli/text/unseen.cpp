#include "cli/text/unseen.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ranges>

#include <fmt/ranges.h>

#include "cli/text/findings.hpp"
#include "cli/text/section.hpp"
#include "cli/wording/unseen.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

namespace {

/// Each may make the answer wrong, and says what to do. The latest matter most.
void print_log_doubts(Output& out, const Omissions& unseen) {
  constexpr std::size_t most = 8;
  const auto doubts = std::ranges::equal_range(unseen, OmissionKind::log, {}, &Omission::kind);
  const std::size_t left_out = doubts.size() - std::min(doubts.size(), most);
  Section section(out, "In doubt");
  if (left_out > 0)
    section.item().line(fmt::format("({} more came before these; --json lists them all)", left_out),
                        Style::faint);
  for (const Omission& doubt : doubts | std::views::drop(left_out)) {
    const std::string place = doubt.line == 0 ? doubt.file : fmt::format("{}:{}", doubt.file, doubt.line);
    section.item().line(fmt::format("{}{}.", doubt.name.empty() ? place + ": " : "", doubt.message),
                        Style::warning);
  }
}

}  // namespace

void print_unseen(Output& out, const Omissions& omissions) {
  print_log_doubts(out, omissions);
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

void warn_if_mostly_untimed(Output& out, const Omissions& omissions, std::size_t jobs) {
  const auto untimed =
      static_cast<std::size_t>(std::ranges::count(omissions, OmissionKind::run_time, &Omission::kind));
  if (2 * untimed <= jobs) return;
  out.line("Most jobs have no run time, so djc takes 1m for each. These times may be far from the truth.",
           Style::warning);
  out.line("  help: give lines such as `job NAME runs 20m`; `djc history` writes them from your logs",
           Style::faint);
}

}  // namespace djc
