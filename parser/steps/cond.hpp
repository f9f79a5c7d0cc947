#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "scheduler/model/step.hpp"

namespace djc {

/// A COND parameter, before the steps that it names are looked up.
struct CodedCond {
  struct Test {
    std::int32_t code = 0;
    Comparison comparison = Comparison::eq;
    std::string_view step{};
  };

  std::vector<Test> tests{};
  AfterAbend after_abend = AfterAbend::bypass;
};

/// Throws BadValue. On JOB, it takes no step, EVEN or ONLY.
CodedCond read_cond(std::string_view value, bool is_on_job);

/// STEP or STEP.PROCSTEP; none if the text is neither.
std::optional<StepName> read_step_name(std::string_view text);

}  // namespace djc
