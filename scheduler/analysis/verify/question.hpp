#pragma once

#include <memory>
#include <optional>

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
};

}  // namespace djc
