#include "cli/text/findings.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

#include "cli/wording/findings.hpp"
#include "parser/text/unicode.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// Longer lines are cut, and so are messages that quote them.
constexpr std::size_t widest_card = 160;
constexpr std::size_t longest_message = 600;

Style style_of(Severity severity) {
  switch (severity) {
    case Severity::error: return Style::bad;
    case Severity::warning: return Style::warning;
    default: return Style::command;
  }
}

std::string cut(std::string_view text, std::size_t characters) {
  if (text.size() <= characters) return std::string(text);
  std::string_view rest = text;
  for (; characters > 0 && !rest.empty(); --characters) take_character(rest);
  return std::string(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "…");
}

void print_card(Output& out, const Finding& finding) {
  const std::string number = fmt::format("{:>5}", finding.span.line);
  out.put(number + " | ", Style::faint).line(cut(finding.card, widest_card));
  if (finding.span.column > widest_card) return;
  const std::size_t width = std::min<std::size_t>(finding.span.width, widest_card);
  out.put(std::string(number.size(), ' ') + " | ", Style::faint)
      .put(std::string(finding.span.column - 1, ' '));
  out.line('^' + std::string(width - 1, '~'), style_of(finding.severity));
}

void print_help(Output& out, std::string_view help) {
  if (!help.empty()) out.put("  help: ", Style::command).line(cut(help, longest_message));
}

}  // namespace

void print_finding(Output& out, const Finding& finding) {
  out.put(fmt::format("{}:{}:{}: ", finding.file, finding.span.line, finding.span.column), Style::strong);
  out.put(fmt::format("{}: ", finding.severity), style_of(finding.severity));
  out.put(cut(finding.message, longest_message))
      .put(" ")
      .line(fmt::format("[{}]", finding.rule), Style::faint);
  if (!finding.card.empty()) print_card(out, finding);
  if (finding.card.find("\x1B[") != std::string::npos)
    out.line("  This line contains terminal colour codes. Save the file without them.");
  if (!finding.detail.empty()) out.put("  ").line(finding.detail);
  if (!finding.nights.empty()) out.put("  ").line(nights_text(finding.nights));
  print_help(out, finding.help);
  if (!finding.objecting_nights.empty()) {
    out.put("  no fix: ", Style::warning).line(objection_text(finding));
  } else if (!finding.fix_risk.empty()) {
    out.put("  unsafe to fix: ", Style::warning)
        .line(finding.fix_risk + "; with the files as they are, this fix needs --unsafe-fixes");
  }
}

void print_error(Output& out, const Error& error) {
  print_remark(out, Severity::error, error.what(), error.remedy());
}

void print_remark(Output& out, Severity severity, std::string_view message, std::string_view help) {
  out.put("djc: ", Style::strong).put(fmt::format("{}: ", severity), style_of(severity)).line(message);
  print_help(out, help);
}

}  // namespace djc
