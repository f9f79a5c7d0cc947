#include "cli/json/impact.hpp"

#include "cli/json/answers.hpp"
#include "cli/json/state.hpp"

namespace djc {

void write_impact(JsonWriter& json, const Impact& impact) {
  const Harm& harm = impact.harm;
  json.key("job").object([&] { write_identity(json, harm.job); });
  json.field("has_failed", impact.has_failed).field("fails_at", harm.job.ended.time);
  const auto write = [&](const Job& job) { write_identity(json, job); };
  json.key("held").objects(harm.held, write);
  json.key("flushed").objects(harm.flushed, write);
  json.key("unsubmitted").objects(harm.unsubmitted, write);
  json.key("recovery").objects(harm.recovery, write);
  json.key("deadlines").objects(harm.deadlines, [&](const DeadlineImpact& one) {
    write_identity(json, one.job).field("deadline", one.deadline).field("at_risk", !one.is_met_with());
    json.field("done_with_failure", one.done_with).field("done_without_failure", one.done_without);
  });
  json.field("resubmit_by", impact.resubmit_by).field("save_others_by", impact.save_others_by);
  const auto as_list = [](const std::optional<Remedy>& remedy) {
    return remedy ? std::vector{*remedy} : std::vector<Remedy>();
  };
  write_remedies(json, as_list(impact.first_remedy));
  json.key("at_last_time").object([&] { write_remedies(json, as_list(impact.last_remedy)); });
  json.field("held_anyway", impact.held_anyway).key("made_late").objects(impact.made_late, write);
}

void write_ranking(JsonWriter& json, const std::vector<HarmTotals>& ranking) {
  json.key("jobs").objects(ranking, [&](const HarmTotals& one) {
    write_identity(json, one.job)
        .field("ends", one.job.ended.time)
        .field("deadlines_lost", one.deadlines_lost);
    json.field("held", one.held).field("flushed", one.flushed).field("recovery", one.recovery);
  });
}

}  // namespace djc
