#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace djc {

// The steps by which a file is replaced. Each throws std::system_error.

/// The regular file that the path leads to, whether it is there or not. None for anything else: a pipe, a
/// device, or a file that is open already, such as /dev/stdout.
std::optional<std::string> replaceable_file(const std::string& path);
/// For what cannot be replaced.
void append_to_stream(const std::string& path, std::string_view bytes);

/// Writes a new file beside the target. Fails if the target is there and may not be written. False if the
/// draft cannot have the target's owner and rights.
bool write_draft(const std::string& draft, const std::string& target, std::string_view bytes);
/// False, with nothing changed, if the target can only be overwritten.
bool move_into_place(const std::string& draft, const std::string& target);
void overwrite(const std::string& target, std::string_view bytes);

}  // namespace djc
