#pragma once

#include <memory>
#include <string>

namespace djc {

/// From a character set to UTF-8, or back. It uses iconv; a standalone program has tables in its place.
class Converter {
 public:
  Converter(const std::string& from, const std::string& to);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter();

  [[nodiscard]] bool exists() const { return state_ != nullptr; }
  /// For a user whose character set does not exist.
  static std::string_view remedy();
  /// Appends to `output`, and leaves in `input` the start of a character that is not yet whole. For each
  /// `unit` bytes that cannot be converted, it appends U+FFFD in UTF-8.
  void convert(std::string& input, std::string& output, std::size_t unit = 1);
  /// Appends what is still held back, such as the shift that ends double-byte text, and begins anew.
  void finish(std::string& output);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace djc
