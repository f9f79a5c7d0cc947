#include "cli/json/data.hpp"

#include <optional>

namespace djc {

void write_data_sets(JsonWriter& json, const DataResult& result) {
  json.key("data_sets").objects(result.data_sets, [&](const auto& data_set) {
    json.field("name", data_set.first).key("uses").objects(data_set.second, [&](const DataResult::Use& one) {
      const auto& [job, use] = one;
      json.field("job", job->name).field("net", job->qualified_name().net);
      json.field("step",
                 use->step ? std::optional(job->effective().label_of(use->step.value_or(0))) : std::nullopt)
          .field("dd", use->dd);
      json.field("access", use->access)
          .field("generation", use->generation)
          .field("file", job->file_of(use->place))
          .field("line", job->line_of(use->place));
    });
  });
}

}  // namespace djc
