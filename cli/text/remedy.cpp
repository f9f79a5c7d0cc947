#include "cli/text/remedy.hpp"

#include "cli/wording/phrases.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

void print_remedy(Output& out, std::string label, const Remedy& remedy) {
  // The lines may be pasted, so a command stands as often as it is needed.
  constexpr std::int32_t most_repeats = 6;
  for (const RemedyStep& step : remedy.steps) {
    const bool is_repeated = step.times <= most_repeats;
    for (std::int32_t i = 0; i < (is_repeated ? step.times : 1); ++i) {
      out.put(label)
          .put(step_text(step), Style::command)
          .line(is_repeated ? "" : fmt::format("  # type this {} times", step.times));
      label = fmt::format("{:>{}}", "then  ", label.size());
    }
  }
  for (const std::string& caution : caution_texts(remedy)) out.put("  ").line(caution, Style::warning);
}

}  // namespace djc
