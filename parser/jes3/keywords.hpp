#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "parser/cards/keyword.hpp"
#include "scheduler/model/control.hpp"

namespace djc {

/// Empty for a statement that takes no keywords.
std::span<const Keyword> keywords_of(Verb verb);

/// By its long or its short name. Null if there is none.
const Keyword* find_keyword(Verb verb, std::string_view name);

}  // namespace djc
