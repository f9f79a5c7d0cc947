#include "parser/text/byte_source.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <system_error>
#include <utility>
#include <vector>

#include "parser/text/not_text.hpp"
#include "parser/text/transmit_file.hpp"
#include "scheduler/model/error.hpp"
#include "scheduler/model/limits.hpp"
#include "system/readable_file.hpp"

namespace djc {
namespace {

constexpr std::size_t block_bytes = std::size_t{64} * 1024;

struct {
  std::mutex mutex;
  std::vector<FileId> files;
} opened;

class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::string& path) try : path_(path), file_(path) {
    if (file_.status().size > max_file_bytes) refuse_size();
    const std::scoped_lock lock(opened.mutex);
    opened.files.push_back(file_.status().id);
  } catch (const std::system_error& failure) {
    throw unreadable_file(path, failure.code().message());
  }

  [[nodiscard]] std::size_t expected_size() const { return static_cast<std::size_t>(file_.status().size); }

  bool append_to(std::string& buffer) override try {
    // It saves each small file a second call.
    if (bytes_read_ > 0 && bytes_read_ == file_.status().size && file_.status().kind == FileKind::regular)
      return false;
    std::array<char, block_bytes> block;  // Not cleared: a library has thousands of small files.
    const std::size_t length = file_.read(block);
    bytes_read_ += static_cast<std::int64_t>(length);
    if (bytes_read_ > max_file_bytes) refuse_size();
    buffer.append(block.data(), length);
    return length > 0;
  } catch (const std::system_error& failure) {
    throw unreadable_file(path_, failure.code().message());
  }

 private:
  [[noreturn]] void refuse_size() const {
    throw NotText(path_ + " is larger than 2 GiB, which is the limit", "split it into several files");
  }

  std::int64_t bytes_read_ = 0;
  std::string path_;
  ReadableFile file_;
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
  const FileStatus file = status_of(path);
  const std::scoped_lock lock(opened.mutex);
  return file.kind != FileKind::missing && std::ranges::count(opened.files, file.id) > 0;
}

std::string start_of_file(const std::string& path, std::size_t most_bytes) try {
  const ReadableFile file(path);
  std::string bytes(most_bytes, '\0');
  bytes.resize(file.read(bytes));
  return bytes;
} catch (const std::system_error&) {
  return "";
}

Error unreadable_file(const std::string& path, const std::string& cause) {
  return Error("cannot read " + path + ": " + cause, "check the path and its permissions");
}

}  // namespace djc
