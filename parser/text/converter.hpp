#pragma once

#include <string>

namespace djc {

/// iconv, from one character set to another.
class Converter {
 public:
  Converter(const std::string& from, const std::string& to);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter();

  [[nodiscard]] bool exists() const;
  /// Appends to `output`, and leaves in `input` the start of a character that is not yet whole. For each
  /// `unit` bytes that cannot be converted, it appends U+FFFD in UTF-8.
  void convert(std::string& input, std::string& output, std::size_t unit = 1);
  /// Appends what is still held back, such as the shift that ends double-byte text, and begins anew.
  void finish(std::string& output);

 private:
  void* handle_;
};

}  // namespace djc
