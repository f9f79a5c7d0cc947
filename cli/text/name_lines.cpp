#include "cli/text/name_lines.hpp"

#include <utility>

#include "scheduler/model/format.hpp"

namespace djc {

void print_names(Output& out, std::string label, const std::vector<std::string>& names) {
  constexpr std::size_t width = 100;
  constexpr std::size_t most_names = 40;
  const std::size_t margin = label.size();
  const std::size_t shown = names.size() <= most_names + 1 ? names.size() : most_names;
  std::string line = std::move(label);
  for (std::size_t i = 0; i < shown; ++i) {
    if (line.size() > margin && line.size() + names[i].size() + 2 > width)
      out.line(std::exchange(line, std::string(margin, ' ')));
    line += fmt::format(" {}{}", names[i], i + 1 < names.size() ? "," : "");
  }
  out.line(shown < names.size() ? fmt::format("{} and {} more", line, names.size() - shown) : line);
}

}  // namespace djc
