#include "cli/json/diagram.hpp"

#include <optional>

#include "cli/json/unseen.hpp"
#include "cli/json/writer.hpp"
#include "cli/terminal/output.hpp"
#include "cli/wording/diagram_labels.hpp"
#include "scheduler/analysis/graph.hpp"

namespace djc {

std::string json_of(const Diagram& diagram, const Omissions& unseen) {
  Output text;
  JsonWriter json(text);
  json.object([&] {
    json.key("jobs").objects(diagram.boxes, [&](const Diagram::Box& box) {
      json.field("name", box.name.job).field("net", box.name.net).field("node", box.node);
      json.field("state", box.job != nullptr ? std::optional(box.job->state) : std::nullopt);
      json.field("nhold",
                 box.job != nullptr && box.job->in_network() ? std::optional(box.job->nhold) : std::nullopt);
    });
    json.key("edges").objects(diagram.arrows, [&](Edge arrow) {
      json.field("from", arrow.first).field("to", arrow.second).field("label", arrow_label(diagram, arrow));
    });
    json.field("data_sets", diagram.data_sets)
        .key("uses")
        .objects(diagram.flows, [&](const Diagram::Flow& flow) {
          json.field("job", flow.box).field("data_set", flow.data_set).field("access", flow.access);
        });
    write_unseen(json, unseen);
  });
  return text.take();
}

}  // namespace djc
