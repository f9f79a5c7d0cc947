#include "cli/wording/findings.hpp"

#include <cstdint>
#include <utility>

#include "scheduler/model/format.hpp"

namespace djc {

std::string nights_text(const std::vector<std::string>& nights) {
  return fmt::format("in night{} {}", nights.size() == 1 ? "" : "s", listed(nights, "and"));
}

std::string objection_text(const Finding& finding) {
  return fmt::format(
      "the same cards run {}, where this change would be wrong; give {} a member of its own for each case",
      nights_text(finding.objecting_nights), finding.job.job);
}

std::string whole_message(const Finding& finding) {
  return finding.message + (finding.detail.empty() ? "" : '\n' + finding.detail) +
         (finding.nights.empty() ? "" : '\n' + nights_text(finding.nights)) +
         (finding.help.empty() ? "" : "\nhelp: " + finding.help) +
         (finding.objecting_nights.empty() ? "" : "\nno fix: " + objection_text(finding)) +
         (finding.fix_risk.empty() || !finding.objecting_nights.empty()
              ? ""
              : "\nunsafe to fix: " + finding.fix_risk);
}

std::string percent_encoded(std::string_view text, const std::function<bool(char)>& is_safe) {
  std::string encoded;
  for (const char c : text)
    encoded += is_safe(c) ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  return encoded;
}

Finding finding_on(const Statement& statement, std::string rule, std::string message, std::string help) {
  return {.rule = std::move(rule),
          .file = statement.file,
          .span = {statement.line, 1, static_cast<std::uint32_t>(statement.text.size())},
          .card = statement.text,
          .message = std::move(message),
          .help = std::move(help)};
}

}  // namespace djc
