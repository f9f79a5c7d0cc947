#include "parser/text/growing_file.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <memory>
#include <system_error>
#include <thread>
#include <utility>

#include "system/readable_file.hpp"

namespace djc {
namespace {

class GrowingFile final : public ByteSource {
 public:
  GrowingFile(const std::string& path, std::function<bool()> keep_waiting)
      : path_(path), keep_waiting_(std::move(keep_waiting)), file_(path, ReadableFile::Opening::at_once) {}

  bool append_to(std::string& buffer) override {
    if (!is_regular()) return file_.has_input({}) ? read_block(buffer) : wait();
    // It is looked at first, so that the last lines of a file that has been replaced are still read.
    const bool is_replaced = has_been_replaced();
    if (file_.read_again(tail_.size()) != tail_) return false;
    return read_block(buffer) || (!is_replaced && wait());
  }

 private:
  static constexpr std::chrono::milliseconds pause{100};
  static constexpr std::size_t tail_bytes = 256;

  [[nodiscard]] bool is_regular() const { return file_.status().kind == FileKind::regular; }

  bool read_block(std::string& buffer) try {
    std::array<char, std::size_t{64} * 1024> block;
    const std::string_view bytes(block.data(), file_.read(block));
    buffer += bytes;
    tail_ += bytes.substr(bytes.size() - std::min(bytes.size(), tail_bytes));
    tail_.erase(0, tail_.size() - std::min(tail_.size(), tail_bytes));
    return !bytes.empty();
  } catch (const std::system_error& failure) {
    if (failure.code() == std::errc::interrupted ||
        failure.code() == std::errc::resource_unavailable_try_again)
      return true;
    throw unreadable_file(path_, failure.code().message());
  }

  bool wait() {
    if (!keep_waiting_()) return false;
    is_regular() ? std::this_thread::sleep_for(pause) : void(file_.has_input(pause));
    return true;
  }

  /// While there is no file of that name, the old one may still grow.
  [[nodiscard]] bool has_been_replaced() const {
    const FileStatus now = path_ == "-" ? FileStatus{} : status_of(path_);
    return now.kind != FileKind::missing && now.id != file_.status().id;
  }

  std::string path_;
  std::function<bool()> keep_waiting_;
  ReadableFile file_;
  std::string tail_;  ///< The last bytes that were read.
};

}  // namespace

Bytes open_growing_file(const std::string& path, std::function<bool()> keep_waiting) try {
  return std::make_unique<GrowingFile>(path, std::move(keep_waiting));
} catch (const std::system_error& failure) {
  throw unreadable_file(path, failure.code().message());
}

}  // namespace djc
