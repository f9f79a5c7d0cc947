#pragma once

#include <string>

#include "scheduler/model/name.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// "Not seen: 1 rejected job (PAY.BANK); …", with no full stop. They must be sorted by kind.
std::string unseen_text(const Omissions& omissions);

}  // namespace djc
