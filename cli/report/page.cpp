#include "cli/report/page.hpp"

#include <string_view>

#include "cli/graph/languages.hpp"
#include "parser/text/ascii.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

/// A `<` can stand only in a JSON string, where it could end the element.
std::string escaped_for_script(std::string_view json) {
  std::string safe;
  for (const char c : json) c == '<' ? safe += "\\u003c" : safe += c;
  return safe;
}

/// The modules as one script, since a page that loads nothing cannot import them. Each comes after those that
/// it uses.
std::string script() {
  constexpr std::string_view modules =
// clang-format off
#include "embedded/data.js"
#include "embedded/dom.js"
#include "embedded/night.js"
#include "embedded/viewport.js"
#include "embedded/network.js"
#include "embedded/rows.js"
#include "embedded/timescale.js"
#include "embedded/gantt.js"
#include "embedded/detail.js"
#include "embedded/controls.js"
#include "embedded/sections.js"
#include "embedded/main.js"
      // clang-format on
      ;
  std::string joined;
  for (const std::string_view line : lines_in(modules)) {
    if (!line.starts_with("import "))
      joined.append(line.starts_with("export ") ? line.substr(7) : line) += '\n';
  }
  return joined;
}

}  // namespace

std::string page_of(const Report& report) {
  constexpr std::string_view style =
#include "embedded/style.css"
      ;
  constexpr std::string_view frame =
#include "embedded/page.html"
      ;
  const NightVerdict verdict = verdict_of(report);
  std::string reasons;
  for (const std::string& reason : verdict.reasons) reasons += "<li>" + with_entities(reason) + ".</li>";
  const std::string_view unless_good = verdict.style == Style::bad ? "bad" : "warning";
  return fmt::format(fmt::runtime(frame), fmt::arg("title", with_entities(report.title)),
                     fmt::arg("level", verdict.style == Style::good ? "good" : unless_good),
                     fmt::arg("headline", with_entities(verdict.headline)), fmt::arg("reasons", reasons),
                     fmt::arg("version", DJC_VERSION), fmt::arg("style", style),
                     fmt::arg("data", escaped_for_script(data_of(report))), fmt::arg("script", script()));
}

}  // namespace djc
