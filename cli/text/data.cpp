#include "cli/text/data.hpp"

#include <string>

#include <fmt/format.h>

#include "cli/text/section.hpp"
#include "scheduler/model/format.hpp"

namespace djc {

void print_data_sets(Output& out, const DataResult& result) {
  constexpr std::size_t access_width = 13;
  constexpr std::size_t qualified_width = 2 * Name::max_length + 1;
  out.line(fmt::format("{} in {}", counted(result.data_sets.size(), "data set"), counted(result.jobs, "job")),
           Style::strong);
  for (const auto& [name, uses] : result.data_sets) {
    Section section(out, name);
    for (const auto& [job, use] : uses) {
      std::string access(word(use->access));
      if (const std::optional<std::int16_t> generation = use->generation)
        access += generation == 0 ? " (0)" : fmt::format(" ({:+})", *generation);
      section.item()
          .column(job->qualified_name().str(), qualified_width)
          .column(access, access_width, use->changes() ? Style::warning : Style::plain);
      out.column(use->step ? job->effective().label_of(use->step.value_or(0)) : "", qualified_width)
          .column(use->dd.str(), Name::max_length);
      out.line(job->text_of(use->place), Style::faint);
    }
  }
}

}  // namespace djc
