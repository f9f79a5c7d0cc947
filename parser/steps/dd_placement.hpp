#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "parser/steps/draft.hpp"
#include "parser/steps/effective_statement.hpp"

namespace djc {

/// Puts the DD statements that follow one EXEC statement into its step, or into the steps of its procedure.
class DdPlacement {
 public:
  /// For those before the first step.
  DdPlacement() = default;
  /// `called_scope` is 0 unless the EXEC statement calls a procedure that has been read.
  DdPlacement(StepRange steps, std::uint32_t called_scope)
      : steps_(steps), called_scope_(called_scope), step_(steps.first) {}

  /// `scope` is that in which the statement stands.
  void place(DraftJob& draft, std::uint32_t scope, const EffectiveStatement& statement, DraftDd dd);

  /// The step to which the last DD statement went; none before the first.
  [[nodiscard]] std::optional<StepIndex> step() const {
    return steps_ && step_ < steps_->end ? step_ : std::nullopt;
  }

 private:
  void choose_step(const DraftJob& draft, const EffectiveStatement& statement, Name procstep);

  std::optional<StepRange> steps_;
  std::uint32_t called_scope_ = 0;
  std::optional<StepIndex> step_;    ///< None while the statements are for a step that is not known.
  std::optional<std::size_t> last_;  ///< The place of the last statement in its step.
};

}  // namespace djc
