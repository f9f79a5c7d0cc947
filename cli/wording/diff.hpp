#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/results/diff.hpp"

namespace djc {

/// Marks text that comes from the user's files.
using Quote = std::function<std::string(std::string_view)>;

struct DiffSection {
  std::string_view heading;
  std::vector<std::string> lines{};
  bool is_alarming = false;
};

/// "The designs differ: 1 order lost, 2 jobs changed."
std::string diff_headline(const DiffResult& result);
/// The most serious first. None is empty.
std::vector<DiffSection> diff_sections(const DiffResult& result, const Quote& quote);

}  // namespace djc
