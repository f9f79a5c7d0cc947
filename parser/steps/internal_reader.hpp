#pragma once

#include "parser/steps/control_cards.hpp"
#include "parser/steps/draft.hpp"
#include "scheduler/model/definition.hpp"

namespace djc {

/// P8: gives the draft of this job the steps that submit JCL.
void find_submissions(DraftJob& draft, const JobDefinition& job, const TextOfDataSet& text_of);

}  // namespace djc
