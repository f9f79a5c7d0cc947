#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "scheduler/model/error.hpp"

namespace djc {

/// Bytes that come a block at a time, so that no file has to fit in memory.
class ByteSource {
 public:
  virtual ~ByteSource() = default;
  /// Appends the next block. False at the end. A file that grows appends nothing while it waits for more.
  virtual bool append_to(std::string& buffer) = 0;
};

using Bytes = std::unique_ptr<ByteSource>;

/// `-` is standard input. Throws Error if the file cannot be read.
Bytes open_file(const std::string& path);
/// Whether this program has opened that file to read it, under any name.
bool has_been_read(const std::string& path);
/// The text, and then the rest if there is one.
Bytes bytes_of(std::string text, Bytes rest = nullptr);

/// The bytes must outlive it.
Bytes view_of(std::string_view bytes);

/// The whole of a file. Throws Error.
std::string contents_of(const std::string& path);
/// The same, but not for a member of a TRANSMIT file.
std::string contents_of_real_file(const std::string& path);

/// For a look at a regular file, which does not count as reading it. Empty if it cannot be read.
std::string start_of_file(const std::string& path, std::size_t most_bytes);

Error unreadable_file(const std::string& path, const std::string& cause);

}  // namespace djc
