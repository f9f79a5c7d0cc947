#pragma once

#include "parser/steps/control_cards.hpp"
#include "parser/steps/draft.hpp"

namespace djc {

/// D1: gives the job its uses of data sets, and notes those that djc cannot know.
void infer_data_uses(DraftJob& draft, const TextOfDataSet& text_of);

}  // namespace djc
