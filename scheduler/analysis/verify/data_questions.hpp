#pragma once

#include <vector>

#include "scheduler/analysis/verify/question.hpp"
#include "scheduler/analysis/verify/topology.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// One for each job and each input that another job creates, unless the structure alone shows that it is
/// there.
std::vector<Question> missing_data_questions(const Topology& topology);

/// The inputs that may not be created, or may be deleted, in ways that the model does not know.
Omissions doubtful_inputs(const Design& design);

}  // namespace djc
