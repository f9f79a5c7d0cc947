#pragma once

#include <vector>

#include "parser/text/line_reader.hpp"
#include "parser/text/text_file.hpp"
#include "scheduler/model/finding.hpp"
#include "scheduler/model/statement.hpp"

namespace djc {

/// Reads a JES3 initialization deck, and the members beside it that it includes. Its faults and notes are
/// added to `findings`, in order; if one of them is an error, the site is not to be used.
SetSite read_site(LineReader lines, std::vector<Finding>& findings, const Encoding& encoding = {});

}  // namespace djc
