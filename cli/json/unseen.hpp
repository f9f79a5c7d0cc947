#pragma once

#include "cli/json/writer.hpp"
#include "scheduler/model/omission.hpp"

namespace djc {

/// Writes the member `unseen` into an object that is open.
inline void write_unseen(JsonWriter& json, const Omissions& omissions) {
  json.key("unseen").objects(omissions, [&](const Omission& omission) {
    json.field("kind", omission.kind)
        .field_if(!omission.file.empty(), "file", omission.file)
        .field_if(omission.line != 0, "line", omission.line);
    json.field_if(!omission.name.empty(), "name", omission.name)
        .field("message", omission.message)
        .field("fails_strict", omission.unread_jcl);
  });
}

}  // namespace djc
