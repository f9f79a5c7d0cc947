#include "cli/json/proof.hpp"

#include <cstddef>
#include <optional>

#include "cli/json/dependences.hpp"
#include "scheduler/model/definition.hpp"
#include "scheduler/model/name.hpp"

namespace djc {
namespace {

void write_question(JsonWriter& json, const Design& design, const Question& question) {
  const JobDefinition& job = design[question.job];
  json.field("property", question.property).field("net", job.qualified_name().net).field("job", job.name);
  json.field("file", *job.file)
      .field("line", job.line)
      .field("claim", question.claim ? std::optional(question.claim->text) : std::nullopt);
  json.field_if(question.input != nullptr, "data_set", question.subject());
}

}  // namespace

void write_verdicts(JsonWriter& json, const std::vector<Proof>& proofs) {
  const auto size_of = [](const Proof& proof) { return proof.design().size(); };
  json.field("verdict", verdict_of(proofs))
      .field("jobs", size_of(*std::ranges::max_element(proofs, {}, size_of)));
  json.key("nights").objects(
      std::span(proofs).first(proofs.front().night.empty() ? 0 : proofs.size()), [&](const Proof& proof) {
        json.field("name", proof.night).field("verdict", proof.verdict()).field("jobs", size_of(proof));
      });
}

void write_open_questions(JsonWriter& json, const std::vector<Proof>& proofs) {
  json.key("open").array([&] {
    for (const Proof& proof : proofs) {
      const auto write = [&](const Question* question) {
        json.object([&] {
          write_question(json, proof.design(), *question);
          json.field("found", question->answer == Question::Answer::faulty);
          json.field_if(!proof.night.empty(), "night", proof.night);
        });
      };
      std::ranges::for_each(proof.unreplayed, write);
      std::ranges::for_each(proof.open, write);
    }
  });
}

void write_dependences(JsonWriter& json, const std::vector<Proof>& proofs) {
  if (!proofs.front().dependences) return;
  json.key("matters").array([&] {
    for (const Proof& proof : proofs) {
      for (const Dependence& dependence : proof.dependences->found) {
        json.object([&] {
          write_dependence(json, dependence);
          json.field_if(!proof.night.empty(), "night", proof.night);
        });
      }
    }
  });
}

void write_fault(JsonWriter& json, const Proof& proof, const Question& fault, const Counterexample& example) {
  const Design& design = proof.design();
  const Question* root = proof.verification->root_of(fault);
  write_question(json, design, fault);
  json.field("message", example.message).field("follows", root != nullptr ? design[root->job].name : Name());
  json.field("nights", proof.told.at(&fault));
  if (example.runs.empty()) json.field("story", std::nullopt).field("scenario", std::nullopt);
  for (std::size_t i = 0; i < example.runs.size(); ++i) {
    json.field(i == 0 ? "story" : "other_story", example.runs[i].story)
        .field(i == 0 ? "scenario" : "other_scenario", example.runs[i].scenario);
  }
}

}  // namespace djc
