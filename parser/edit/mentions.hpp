#pragma once

#include <cstddef>
#include <vector>

#include "parser/edit/document.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The lines on which the name stands as a whole word in a PARM or in data.
std::vector<std::size_t> lines_that_mention(const Document& document, Name name);

}  // namespace djc
