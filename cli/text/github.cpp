#include "cli/text/github.hpp"

#include <string_view>

#include "cli/wording/findings.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/words.hpp"

namespace djc {

void print_annotation(Output& out, const Finding& finding) {
  const auto encoded = [](std::string_view text, std::string_view reserved) {
    return percent_encoded(text, [&](char c) { return reserved.find(c) == std::string_view::npos; });
  };
  const Span span = finding.span;
  out.line(fmt::format("::{} file={},line={},col={},endColumn={},title={}::{}",
                       finding.severity == Severity::note ? "notice" : word(finding.severity),
                       encoded(normal_path(finding.file), "%\r\n:,"), span.line, span.column,
                       span.column + span.width - 1, finding.rule, encoded(whole_message(finding), "%\r\n")));
}

}  // namespace djc
