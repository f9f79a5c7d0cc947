#pragma once

#include "parser/edit/document.hpp"

namespace djc {

/// A deck that tests the network alone, as IBM suggests: each job keeps its JOB statement, its JES3
/// statements and its comments, and has one step that does nothing. Throws Error unless the jobs read back
/// the same in all else.
Document stubbed(const Document& document);

}  // namespace djc
