#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "scheduler/analysis/shared_data.hpp"
#include "scheduler/analysis/verify/choice.hpp"
#include "scheduler/model/claim.hpp"

namespace djc {

/// Whether one job has one fault, or one claim is false.
struct Question {
  Property property = Property::claim;
  Vertex job = 0;
  /// The claim's other job; or, once an early start is found, the predecessor.
  Vertex other = 0;
  std::optional<Claim> claim{};

  enum class Answer : std::uint8_t { open, sound, faulty };
  Answer answer = Answer::open;
  std::shared_ptr<const Choices> choices{};        ///< That shows the fault; null for `never-runs`.
  std::shared_ptr<const Choices> other_choices{};  ///< For a race: the order in which the job does end.

  /// For `missing-data`: the job's use, and the jobs that create the data set. For an order: only `other`.
  /// Such a job has done its part once it signals or submits after its last step with the data set.
  const DataUse* input = nullptr;
  std::vector<DataUser> suppliers{};

  /// For `missing-data`: `other` has deleted the data set whenever the job starts.
  [[nodiscard]] bool follows_deletion() const {
    return property == Property::missing_data && suppliers.empty();
  }

  /// The claim or the data set, which tells it from other questions about the job.
  [[nodiscard]] std::string subject() const {
    if (claim) return claim->text;
    return input != nullptr ? input->name : "";
  }

  [[nodiscard]] std::vector<Vertex> jobs() const {
    std::vector<Vertex> all{job, other};
    for (const DataUser& supplier : suppliers) all.push_back(supplier.job);
    return all;
  }
};

}  // namespace djc
