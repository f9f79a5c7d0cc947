#include "cli/text/diff.hpp"

#include "cli/text/section.hpp"
#include "cli/wording/diff.hpp"
#include "cli/wording/unseen.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// In a code span nothing is markup, a mention or a link. Its fence must be longer than any run of backticks
/// in it.
std::string code_span(std::string_view text) {
  std::string fence = "`";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fmt::format("{0}{1}{2}{1}{0}", fence, fence.size() > 1 ? " " : "", printable(text));
}

}  // namespace

void print_diff(Output& out, const DiffResult& result) {
  out.line(diff_headline(result), Style::strong);
  for (const DiffSection& part :
       diff_sections(result, [](std::string_view text) { return std::string(text); })) {
    Section section(out, part.heading);
    for (const std::string& line : part.lines)
      section.item().line(line, part.is_alarming ? Style::bad : Style::plain);
  }
}

void print_diff_as_markdown(Output& out, const DiffResult& result) {
  out.line(fmt::format("**{}**", diff_headline(result)));
  for (const DiffSection& part : diff_sections(result, code_span)) {
    out.line();
    out.line(fmt::format("### {}", part.heading));
    out.line();
    for (const std::string& line : part.lines) out.put("- ").line(line);
  }
  if (result.unseen.empty()) return;
  out.line();
  out.line(code_span(unseen_text(result.unseen)));
}

}  // namespace djc
