#include "scheduler/analysis/check/check_context.hpp"

namespace djc {

void check_two_digit_year(CheckContext& check) {
  for (Vertex job = 0; job < check.design.size(); ++job) {
    if (!check.design.info(job).has_controls) continue;
    const Parameter* parameter = check.design[job].parameter(Verb::main, "DEADLINE");
    const std::optional<Date> date =
        parameter != nullptr ? std::get<Deadline>(parameter->value).date : std::nullopt;
    if (!date || parameter->coded.find('/') != std::string::npos) continue;
    const std::string meant = date_text(*date);
    check.report(job, {Verb::main, "DEADLINE"},
                 fmt::format("a year of two digits means 19yy, so this deadline is on {}", meant),
                 fmt::format("code the date as {}/{}/20{}", meant.substr(5, 2), meant.substr(8, 2),
                             meant.substr(2, 2)));
  }
}

}  // namespace djc
