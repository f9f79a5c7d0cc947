#include "parser/text/byte_source.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <mutex>
#include <system_error>
#include <utility>
#include <vector>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "parser/text/not_text.hpp"
#include "parser/text/transmit_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/limits.hpp"

namespace djc {
namespace {

constexpr std::size_t block_bytes = std::size_t{64} * 1024;

/// By device and inode.
struct {
  std::mutex mutex;
  std::vector<std::pair<dev_t, ino_t>> files;
} opened;

class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::string& path)
      : path_(path), descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail();
    if (struct stat file{}; fstat(descriptor_, &file) == 0) {
      expected_size_ = file.st_size;
      is_regular_ = S_ISREG(file.st_mode);
      const std::scoped_lock lock(opened.mutex);
      opened.files.emplace_back(file.st_dev, file.st_ino);
    }
    if (expected_size_ > max_file_bytes) {
      close(descriptor_);
      refuse_size();
    }
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { close(descriptor_); }

  [[nodiscard]] std::size_t expected_size() const { return static_cast<std::size_t>(expected_size_); }

  bool append_to(std::string& buffer) override {
    // It saves each small file a second call.
    if (bytes_read_ > 0 && bytes_read_ == expected_size_ && is_regular_) return false;
    std::array<char, block_bytes> block;  // Not cleared: a library has thousands of small files.
    const ssize_t length = read(descriptor_, block.data(), block.size());
    if (length < 0) fail();
    bytes_read_ += length;
    if (bytes_read_ > max_file_bytes) refuse_size();
    buffer.append(block.data(), static_cast<std::size_t>(length));
    return length > 0;
  }

 private:
  [[noreturn]] void fail() const {
    throw Error("cannot read " + path_ + ": " + std::generic_category().message(errno),
                "check the path and its permissions");
  }

  [[noreturn]] void refuse_size() const {
    throw NotText(path_ + " is larger than 2 GiB, which is the limit", "split it into several files");
  }

  std::int64_t bytes_read_ = 0;
  std::int64_t expected_size_ = 0;
  bool is_regular_ = false;
  std::string path_;
  int descriptor_;
};

class ViewSource final : public ByteSource {
 public:
  explicit ViewSource(std::string_view bytes) : rest_(bytes) {}

  bool append_to(std::string& buffer) override {
    const std::string_view block = rest_.substr(0, block_bytes);
    buffer += block;
    rest_.remove_prefix(block.size());
    return !block.empty();
  }

 private:
  std::string_view rest_;
};

class MemorySource final : public ByteSource {
 public:
  MemorySource(std::string text, Bytes rest) : text_(std::move(text)), rest_(std::move(rest)) {}

  bool append_to(std::string& buffer) override {
    if (text_.empty()) return rest_ && rest_->append_to(buffer);
    buffer.empty() ? buffer.swap(text_) : void(buffer += std::exchange(text_, {}));
    return true;
  }

 private:
  std::string text_;
  Bytes rest_;
};

}  // namespace

Bytes open_file(const std::string& path) try {
  return std::make_unique<FileSource>(path);
} catch (const Error&) {
  if (const UnloadedMember* member = transmitted_member(path)) return view_of(*member->records);
  throw;
}

Bytes bytes_of(std::string text, Bytes rest) {
  return std::make_unique<MemorySource>(std::move(text), std::move(rest));
}

Bytes view_of(std::string_view bytes) { return std::make_unique<ViewSource>(bytes); }

std::string contents_of(const std::string& path) {
  const UnloadedMember* member = transmitted_member(path);
  return member != nullptr ? *member->records : contents_of_real_file(path);
}

std::string contents_of_real_file(const std::string& path) {
  FileSource file(path);
  std::string bytes;
  bytes.reserve(file.expected_size());
  while (file.append_to(bytes)) {
  }
  return bytes;
}

bool has_been_read(const std::string& path) {
  struct stat file {};
  const std::scoped_lock lock(opened.mutex);
  return stat(path.c_str(), &file) == 0 &&
         std::ranges::count(opened.files, std::pair(file.st_dev, file.st_ino)) > 0;
}

}  // namespace djc
