#include "cli/json/diff.hpp"

#include "cli/json/definition.hpp"

namespace djc {
namespace {

void write_item(JsonWriter& json, const QualifiedName& job) {
  json.field("name", job.job).field("net", job.net);
}
void write_item(JsonWriter& json, const std::string& message) { json.field("message", message); }

void write_item(JsonWriter& json, const NamePair& pair) {
  json.field("from", pair.first.job)
      .field("to", pair.second.job)
      .field("from_net", pair.first.net)
      .field("to_net", pair.second.net);
}

void write_item(JsonWriter& json, const ChangedJob& job) {
  write_item(json, job.name);
  json.key("keywords").objects(job.keywords, [&](const KeywordChange& change) {
    json.field("keyword", change.keyword).field("before", change.before).field("after", change.after);
  });
}

void write_item(JsonWriter& json, const DeadlineChange& change) {
  write_item(json, change.job);
  const auto write_side = [&](std::string_view key, const std::optional<DeadlineMargin>& side) {
    if (!side) return json.key(key).value(std::nullopt);
    json.key(key).object([&, margin = *side] {
      json.field("deadline", margin.deadline)
          .field_if(margin.margin.has_value(), "margin_seconds", margin.margin.value_or(Duration()).count());
    });
  };
  write_side("before", change.before);
  write_side("after", change.after);
}

template <typename Item>
void write_items(JsonWriter& json, std::string_view key, const ByNights<Item>& items) {
  json.key(key).objects(items, [&](const auto& item) {
    write_item(json, item.first);
    json.field("nights", item.second);
  });
}

}  // namespace

void write_diff(JsonWriter& json, const DiffResult& result) {
  json.field("same", result.is_same());
  json.key("nights").object([&] {
    json.field("compared", result.nights)
        .field("added", result.nights_added)
        .field("removed", result.nights_removed)
        .field("other_days", result.nights_moved);
  });
  json.key("jobs").object([&] {
    write_items(json, "added", result.jobs_added);
    write_items(json, "removed", result.jobs_removed);
    write_items(json, "changed", result.jobs_changed);
  });
  json.key("edges").object([&] {
    write_items(json, "added", result.edges_added);
    write_items(json, "removed", result.edges_removed);
  });
  json.key("order_lost").objects(result.order_lost, [&](const auto& item) {
    write_item(json, item.first);
    const auto shared = result.data_at_risk.find(item.first);
    json.field("nights", item.second)
        .field("data_sets",
               shared == result.data_at_risk.end() ? std::vector<std::string>() : shared->second);
  });
  json.key("findings").object([&] {
    const auto write = [&](const Finding& finding) { write_finding(json, finding); };
    json.key("new").objects(result.findings_new, write);
    json.key("gone").objects(result.findings_gone, write);
  });
  write_items(json, "deadlines", result.deadlines);
  write_items(json, "undecided", result.undecided);
}

}  // namespace djc
