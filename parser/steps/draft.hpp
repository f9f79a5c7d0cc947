#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <string_view>
#include <vector>

#include "parser/steps/dd_operands.hpp"
#include "scheduler/model/effective_job.hpp"

namespace djc {

/// A DD statement of a step, with its overrides worked in.
struct DraftDd {
  Name name{};  ///< Of the first, in a concatenation.
  bool is_concatenated = false;
  bool may_be_incomplete = false;  ///< It overrides a statement that djc has not read.
  DdOperands operands{};
  CardPlace place{};                       ///< Of the statement that gives it its data set.
  std::optional<CardPlace> other_place{};  ///< Of the other one, if it is overridden.
  std::string_view data{};
  std::uint32_t data_offset = 0;             ///< In lines, from the statement.
  std::optional<StepIndex> referred_step{};  ///< Of DSN=*.STEP.DD, if that is known.
  std::optional<DataAccess> declared{};      ///< By a djc card.
  const Finding* name_fault = nullptr;       ///< Reported only if no override takes the name away.
};

/// What is known of a step beyond what the engine needs.
struct DraftStep {
  Name own_name{};          ///< On its EXEC statement.
  Name caller{};            ///< The name on the EXEC statement that calls its procedure.
  std::uint32_t scope = 0;  ///< 0 for the job; else a number for that call.
  std::string_view operands{};
  std::optional<CardPlace> overridden_at{};
  std::pmr::vector<DraftDd> dds;
};

/// An IF, ELSE or ENDIF statement, for the listing.
struct DraftStatement {
  std::size_t steps_before = 0;
  Name name{};
  Operation operation{};
  std::string_view operands{};
  CardPlace place{};
};

/// A job while it is being read. All its text is in one block of memory, since a library has a million DD
/// statements.
class DraftJob {
  std::array<std::byte, 16384> first_block_;  // Not cleared.
  std::pmr::monotonic_buffer_resource memory_{first_block_.data(), first_block_.size()};

 public:
  /// A copy that lasts as long as the draft.
  std::string_view keep(std::string_view text) {
    char* copy = static_cast<char*>(memory_.allocate(text.size() + 1, 1));
    return {copy, text.copy(copy, text.size())};
  }
  std::pmr::memory_resource* memory() { return &memory_; }

  /// The DD statements of that name in the step, with those that are concatenated to it. It follows DDNAME=.
  [[nodiscard]] std::vector<const DraftDd*> dds_named(StepIndex step, std::string_view name) const;
  /// The statement that has the data set of this one, which may refer back. Null if that is not known.
  [[nodiscard]] const DraftDd* definition_of(const DraftDd& dd) const;

  EffectiveJob job;
  std::pmr::vector<DraftStep> steps{&memory_};  ///< One for each of the job's.
  std::pmr::vector<DraftDd> job_dds{&memory_};  ///< JOBLIB and the like.
  std::pmr::vector<DraftStatement> others{&memory_};
  bool has_unread_include = false;
  bool has_unread_call = false;
};

}  // namespace djc
