#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "parser/text/text_file.hpp"

namespace djc {

/// For some lines, counted from 0, the lines that take the place of each.
using LineChanges = std::map<std::size_t, std::vector<std::string>>;

/// A whole file as it was saved, which can be changed line by line with every other byte left as it is.
class SavedFile {
 public:
  /// Throws NotText or Error.
  SavedFile(std::string path, std::string bytes, const Encoding& encoding);

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const std::string& bytes() const { return bytes_; }
  /// UTF-8, with LF after each line.
  [[nodiscard]] const std::string& text() const { return decoded_ ? *decoded_ : bytes_; }
  [[nodiscard]] std::size_t size() const { return records_.size(); }
  [[nodiscard]] std::string_view line(std::size_t index) const;
  /// Whether other tools see the same lines: it is like ASCII, and each line ends with LF or CRLF.
  [[nodiscard]] bool has_plain_lines() const { return plain_lines_; }
  /// Empty for a last line that has none.
  [[nodiscard]] std::string_view line_end(std::size_t index) const { return line_end(records_[index]); }
  /// With its line end, as `patch` wants it: the very bytes, unless the file is in a form that `patch` cannot
  /// read.
  [[nodiscard]] std::string line_for_diff(std::size_t index) const;

  /// The Ctrl-Z that stands after the last line end of a file with plain lines; else empty.
  [[nodiscard]] std::string_view line_after_last() const {
    return plain_lines_ && !records_.empty() && records_.back().end_length > 0
               ? std::string_view(bytes_).substr(limit_)
               : "";
  }

  /// The bytes of the changed file. Throws Error for a line that the file's form cannot hold.
  [[nodiscard]] std::string with(const LineChanges& changes) const;

 private:
  struct Record {
    std::size_t start;
    std::size_t length;
    std::size_t end_length;  ///< Of its line end.
    bool opens_block = false;
    std::size_t text_start = start;
  };
  class Codec;
  class Writer;

  void split_lines(std::size_t offset);
  void split_fixed(std::size_t offset);
  void split_described();
  [[nodiscard]] bool is_plain_text() const;
  [[nodiscard]] bool find_plain_lines() const;
  void decode();
  [[nodiscard]] char32_t unit_at(std::size_t offset) const;
  [[nodiscard]] std::size_t line_end_at(std::size_t offset) const;
  [[nodiscard]] std::string_view content(const Record& record) const {
    return std::string_view(bytes_).substr(record.start, record.length);
  }
  [[nodiscard]] std::string_view line_end(const Record& record) const {
    return std::string_view(bytes_).substr(record.start + record.length, record.end_length);
  }

  std::string path_;
  std::string bytes_;
  TextForm form_;
  std::size_t unit_ = 1;
  std::size_t limit_ = 0;  ///< Where the records end: before any closing Ctrl-Z.
  bool plain_lines_ = false;
  std::vector<Record> records_;
  std::optional<std::string> decoded_;  ///< None if the bytes are that text already.
};

}  // namespace djc
