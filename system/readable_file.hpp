#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "system/file_system.hpp"

namespace djc {

/// A file or a pipe that is open for reading. Other programs may still write, rename and remove it. Throws
/// std::system_error.
class ReadableFile {
 public:
  /// Whether opening a named pipe waits for its writer.
  enum class Opening : std::uint8_t { waits, at_once };

  /// `-` is standard input.
  explicit ReadableFile(const std::string& path, Opening opening = Opening::waits);
  ReadableFile(const ReadableFile&) = delete;
  ReadableFile& operator=(const ReadableFile&) = delete;
  ~ReadableFile();

  /// As it was when it was opened.
  [[nodiscard]] const FileStatus& status() const { return status_; }
  /// How many bytes it has read; 0 at the end. Ctrl-C makes it fail with std::errc::interrupted.
  [[nodiscard]] std::size_t read(std::span<char> block) const;
  /// Whether a pipe has bytes, or its end, within that time.
  [[nodiscard]] bool has_input(std::chrono::milliseconds within) const;
  /// What a regular file now has in place of the last bytes that were read; less if it has been cut.
  [[nodiscard]] std::string read_again(std::size_t count) const;

 private:
  std::intptr_t handle_;
  FileStatus status_;
};

}  // namespace djc
