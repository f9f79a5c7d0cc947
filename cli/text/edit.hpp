#pragma once

#include <span>

#include "cli/results/edited_file.hpp"
#include "cli/terminal/output.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// The text of the files. Several, which --stub allows, make one deck.
void print_edited_text(Output& out, std::span<const EditedFile> files);
void print_changed_files(Output& out, std::span<const EditedFile> files);

}  // namespace djc
