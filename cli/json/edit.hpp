#pragma once

#include <span>

#include "cli/json/writer.hpp"
#include "cli/results/edited_file.hpp"
#include "scheduler/model/name.hpp"

namespace djc {

/// Writes members into an object that is open.
inline void write_edited_files(JsonWriter& json, std::span<const EditedFile> files, bool are_written) {
  json.field("written", are_written).key("files").objects(files, [&](const EditedFile& edited) {
    json.field("file", edited.file.path()).field("changed", edited.is_changed).field("diff", edited.diff);
  });
}

}  // namespace djc
