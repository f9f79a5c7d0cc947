#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/search.hpp"

namespace djc {

/// Asks of every job of a design whether any run shows a fault in it. docs/verify.md has the model.
class Verification {
 public:
  Verification(const Design& design, SearchBounds bounds, Switches switches = {})
      : topology_(design, switches), bounds_(bounds) {}

  /// `home` is the job whose card makes the claim. Throws Error unless each name is that of one job that can
  /// run.
  void add_claim(const Claim& claim, std::optional<Vertex> home = std::nullopt);
  /// Asks whether any job can start without a data set that another creates.
  void add_data_questions();

  /// Questions that are still open when `should_stop` says so stay open.
  void run(const ShouldStop& should_stop);

  /// The claims; then what structure alone did not show to be sound, by property, with predecessors first.
  [[nodiscard]] const std::vector<Question>& questions() const { return questions_; }
  /// For a fault that a predecessor has too: the one furthest up the chain. Else null.
  [[nodiscard]] const Question* root_of(const Question& question) const;

  /// Those whose other value may change an answer.
  [[nodiscard]] SwitchSet switches_in_model() const;
  [[nodiscard]] const Topology& topology() const { return topology_; }
  [[nodiscard]] bool allows_reruns(const Question& question) const {
    return bounds_.reruns && question.property >= Property::rerun_early;
  }
  /// The jobs that bear on it.
  [[nodiscard]] JobSet scope_for(const Question& question) const {
    return scope_for(question.jobs(), allows_reruns(question));
  }

 private:
  [[nodiscard]] JobSet scope_for(const JobSet& jobs, bool reruns) const;
  [[nodiscard]] JobSet scope_for(std::span<Question* const> questions) const;
  void ask_all(const NightWithNoAbend& night);
  void search_for(Property property, const NightWithNoAbend& night, const ShouldStop& should_stop);
  void find_roots();

  Topology topology_;
  SearchBounds bounds_;
  std::vector<Question> questions_;
  std::vector<Vertex> components_;
  Adjacency component_jobs_;
  std::map<std::pair<Property, Vertex>, const Question*> roots_;
};

}  // namespace djc
