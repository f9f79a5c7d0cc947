#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "parser/steps/draft.hpp"
#include "parser/steps/effective_statement.hpp"

namespace djc {

/// The steps so far that STEP or STEP.PROCSTEP stands for in that scope. If there is none, it reports
/// `bad-reference` on the statement, unless a member that was not read may have the step. `name` is a view
/// into the statement's operands, or else the finding stands on its operation.
StepRange find_steps(const DraftJob& draft, std::uint32_t scope, std::string_view name,
                     const EffectiveStatement& statement);

/// Does that for each *.STEP.DD among the operands. Returns the step of the one in DSN.
std::optional<StepIndex> follow_references(const DraftJob& draft, std::uint32_t scope,
                                           std::optional<StepIndex> own_step,
                                           const EffectiveStatement& statement);

/// Reports that a step is not there, with a near spelling if there is one.
void report_no_step(const DraftJob& draft, std::string_view name, const EffectiveStatement& statement,
                    std::string_view message);

/// Whether a member that was not read may have the step.
bool may_be_unread(const DraftJob& draft, const StepName& name);

}  // namespace djc
