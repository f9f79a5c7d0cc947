#pragma once

#include <string>
#include <vector>

#include "cli/work/editing/pending_edits.hpp"

namespace djc {

/// The paths; or the files of the named night, but for those whose jobs it has all replaced.
DesignDecks files_to_edit(const std::vector<std::string>& paths, const ReadSettings& input,
                          Observer& observer);

/// An edit knows only the files that it has opened, so this names each night that has a changed file.
void warn_of_changed_nights(const PendingEdits& files, const ReadSettings& input, Observer& observer);

}  // namespace djc
