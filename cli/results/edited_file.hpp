#pragma once

#include <string>

#include "parser/text/saved_file.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// A file as the edits have left it.
struct EditedFile {
  const SavedFile& file;
  bool is_changed;
  std::string diff;  ///< Empty unless it was asked for.
};

}  // namespace djc
