#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "scheduler/model/claim.hpp"
#include "scheduler/model/finding.hpp"

namespace djc {

/// Text from a `//* djc:` card, and where it stands.
struct DirectiveText {
  std::string text;
  Span span;
};

/// What a job's `//* djc:` cards tell djc. To JES3 they are comments.
struct Directives {
  std::int32_t external = 0;           ///< Counts that an operator or another system takes off.
  std::vector<DirectiveText> allowed;  ///< The ids of rules that are not to be reported for the job.
  std::vector<Claim> claims;

  [[nodiscard]] bool empty() const { return external == 0 && allowed.empty() && claims.empty(); }
  [[nodiscard]] bool allows(std::string_view rule) const {
    return std::ranges::find(allowed, rule, &DirectiveText::text) != allowed.end();
  }
};

}  // namespace djc
