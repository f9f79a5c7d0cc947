#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "scheduler/analysis/remedy.hpp"
#include "scheduler/model/job.hpp"
#include "scheduler/model/name.hpp"
#include "scheduler/model/policies.hpp"

// The words that several reports share.

namespace djc {

/// PAYBANK (JOB00004)
std::string job_title(const Job& job);
/// "abended S0C7", "will end with a JCL error"
std::string abend_text(Name code, bool is_ahead = false);
/// ABNORMAL=R
std::string policy_text(Completion completion, Response response);
/// "NHOLD is 2, operator hold"
std::string holds_text(Holds holds, std::int64_t nhold);
std::string_view hold_text(Hold hold);
/// The statement as the user would type it.
std::string step_text(const RemedyStep& step);
/// A sentence for each kind of caution that it has.
std::vector<std::string> caution_texts(const Remedy& remedy);

}  // namespace djc
