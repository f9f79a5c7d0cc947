#pragma once

#include <string_view>

#include "scheduler/model/claim.hpp"

namespace djc {

/// `A before B`, `B needs A`, `never A and B` or `always A`. Throws BadLine.
Claim read_claim(std::string_view text);

}  // namespace djc
